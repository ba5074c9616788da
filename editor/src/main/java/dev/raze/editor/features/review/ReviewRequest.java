package dev.raze.editor.features.review;

import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.batch.UndoPatch;
import org.jspecify.annotations.Nullable;

/**
 * What to review.
 *
 * @param edits taken on another thread, one for each file
 * @param threads how many to work out at once
 * @param undoPatch where to write the way back from each file that is saved
 */
record ReviewRequest(
        String title,
        Iterable<FileEdit> edits,
        int threads,
        @Nullable UndoPatch undoPatch) {}
