/** Records macros, plays them and saves them. */
@NullMarked
package dev.raze.editor.features.macro;

import org.jspecify.annotations.NullMarked;
