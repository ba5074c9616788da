/** Merge conflicts: their colours and their count, and going from one to the next. */
@NullMarked
package dev.raze.editor.features.conflicts;

import org.jspecify.annotations.NullMarked;
