/** Draws syntax colours and the matching bracket. */
@NullMarked
package dev.raze.editor.features.highlight;

import org.jspecify.annotations.NullMarked;
