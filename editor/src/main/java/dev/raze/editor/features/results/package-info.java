/** A list of places as a buffer of the files' lines, which is saved through the review. */
@NullMarked
package dev.raze.editor.features.results;

import org.jspecify.annotations.NullMarked;
