/** Keeps versions beyond the process, for undo and after a crash, and shows how they differ. */
@NullMarked
package dev.raze.editor.history;

import org.jspecify.annotations.NullMarked;
