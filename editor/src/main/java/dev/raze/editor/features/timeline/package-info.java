/** Browses the versions of a buffer, and marks what has changed since it was saved. */
@NullMarked
package dev.raze.editor.features.timeline;

import org.jspecify.annotations.NullMarked;
