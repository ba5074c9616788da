/** Turns state into a frame of cells, as a pure function. */
@NullMarked
package dev.raze.editor.view;

import org.jspecify.annotations.NullMarked;
