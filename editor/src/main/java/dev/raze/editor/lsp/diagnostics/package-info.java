/** Shows the errors and warnings that language servers find. */
@NullMarked
package dev.raze.editor.lsp.diagnostics;

import org.jspecify.annotations.NullMarked;
