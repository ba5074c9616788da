/** Holds bytes as a RAZ of lines, each a RAZ of characters, and finds offsets, graphemes and columns in them. */
@NullMarked
package dev.raze.editor.engine.text;

import org.jspecify.annotations.NullMarked;
