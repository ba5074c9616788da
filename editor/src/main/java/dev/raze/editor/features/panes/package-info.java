/** Switches buffers and splits the screen. */
@NullMarked
package dev.raze.editor.features.panes;

import org.jspecify.annotations.NullMarked;
