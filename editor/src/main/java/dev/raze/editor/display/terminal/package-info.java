/** Owns the terminal through JLine and Lanterna: keys come in, and frames go out. */
@NullMarked
package dev.raze.editor.display.terminal;

import org.jspecify.annotations.NullMarked;
