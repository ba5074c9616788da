/** Shows the errors and warnings that language servers find. */
@NullMarked
package dev.raze.editor.diagnostics;

import org.jspecify.annotations.NullMarked;
