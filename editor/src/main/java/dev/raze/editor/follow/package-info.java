/** Keeps the end of a growing file or pipe in view. */
@NullMarked
package dev.raze.editor.follow;

import org.jspecify.annotations.NullMarked;
