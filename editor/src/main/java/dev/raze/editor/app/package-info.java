/** Turns keys into commands, and keeps the buffers on screen. */
@NullMarked
package dev.raze.editor.app;

import org.jspecify.annotations.NullMarked;
