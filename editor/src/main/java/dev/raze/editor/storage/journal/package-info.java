/** Keeps unsaved work on disk against a crash, and reads it back. */
@NullMarked
package dev.raze.editor.storage.journal;

import org.jspecify.annotations.NullMarked;
