/** Switches buffers and splits the screen. */
@NullMarked
package dev.raze.editor.panes;

import org.jspecify.annotations.NullMarked;
