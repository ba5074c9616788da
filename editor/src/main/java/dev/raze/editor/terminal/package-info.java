/** Owns the terminal through JLine and Lanterna: keys come in, and frames go out. */
@NullMarked
package dev.raze.editor.terminal;

import org.jspecify.annotations.NullMarked;
