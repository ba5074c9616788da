/** Hides blocks of lines under their first, and shows them again. */
@NullMarked
package dev.raze.editor.folding;

import org.jspecify.annotations.NullMarked;
