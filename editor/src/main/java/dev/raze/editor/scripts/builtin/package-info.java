/** The built-in commands that move, select and edit, with no terminal and no clock. */
@NullMarked
package dev.raze.editor.scripts.builtin;

import org.jspecify.annotations.NullMarked;
