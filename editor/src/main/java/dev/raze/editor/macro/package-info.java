/** Records macros, plays them and saves them. */
@NullMarked
package dev.raze.editor.macro;

import org.jspecify.annotations.NullMarked;
