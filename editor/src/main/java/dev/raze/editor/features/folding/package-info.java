/** Hides blocks of lines under their first, and shows them again. */
@NullMarked
package dev.raze.editor.features.folding;

import org.jspecify.annotations.NullMarked;
