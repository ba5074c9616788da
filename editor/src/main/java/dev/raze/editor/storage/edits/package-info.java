/** The steps of an edit of many files, and their record on disk, by which the edit is taken back. */
@NullMarked
package dev.raze.editor.storage.edits;

import org.jspecify.annotations.NullMarked;
