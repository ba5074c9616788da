/** Keeps unsaved work and histories on disk, and offers back what a crash has left. */
@NullMarked
package dev.raze.editor.features.recovery;

import org.jspecify.annotations.NullMarked;
