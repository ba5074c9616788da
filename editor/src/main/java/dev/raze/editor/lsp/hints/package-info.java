/** Draws what a server knows of the text in view: inlay hints, and the uses of the name at the cursor. */
@NullMarked
package dev.raze.editor.lsp.hints;

import org.jspecify.annotations.NullMarked;
