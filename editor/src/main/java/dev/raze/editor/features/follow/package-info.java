/** Keeps the end of a growing file or pipe in view. */
@NullMarked
package dev.raze.editor.features.follow;

import org.jspecify.annotations.NullMarked;
