/** Browses the versions of a buffer, and marks what has changed since it was saved. */
@NullMarked
package dev.raze.editor.versions;

import org.jspecify.annotations.NullMarked;
