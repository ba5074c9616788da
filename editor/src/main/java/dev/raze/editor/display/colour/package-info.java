/** Colour schemes as plain numbers, and the arithmetic of contrast. */
@NullMarked
package dev.raze.editor.display.colour;

import org.jspecify.annotations.NullMarked;
