/** Turns state into a frame of cells, as a pure function. */
@NullMarked
package dev.raze.editor.display.view;

import org.jspecify.annotations.NullMarked;
