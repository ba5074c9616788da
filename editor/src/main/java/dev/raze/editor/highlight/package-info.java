/** Draws syntax colours and the matching bracket. */
@NullMarked
package dev.raze.editor.highlight;

import org.jspecify.annotations.NullMarked;
