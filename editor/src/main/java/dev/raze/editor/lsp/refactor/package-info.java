/** Makes the edits that a language server works out: renames, code actions and formatting. */
@NullMarked
package dev.raze.editor.lsp.refactor;

import org.jspecify.annotations.NullMarked;
