/** Wires the editor and its features together. */
@NullMarked
package dev.raze.editor.start.app;

import org.jspecify.annotations.NullMarked;
