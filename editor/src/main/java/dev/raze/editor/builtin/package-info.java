/** The built-in commands that move, select and edit, with no terminal and no clock. */
@NullMarked
package dev.raze.editor.builtin;

import org.jspecify.annotations.NullMarked;
