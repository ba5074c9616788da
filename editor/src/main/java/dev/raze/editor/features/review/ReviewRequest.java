package dev.raze.editor.features.review;

import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.scripts.batch.UndoPatch;
import org.jspecify.annotations.Nullable;

/**
 * What to review.
 *
 * @param edits taken on another thread, one for each file that exists
 * @param rest its operations follow those edits
 * @param remark shown before the title in the list, and not stored with the edit
 * @param threads how many edits to work out at once
 * @param undoPatch where to write a diff that takes back each file that is saved
 */
record ReviewRequest(
        Iterable<FileEdit> edits,
        ProjectEdit rest,
        String remark,
        int threads,
        @Nullable UndoPatch undoPatch) {
    ReviewRequest(Iterable<FileEdit> edits, ProjectEdit rest) {
        this(edits, rest, "");
    }

    ReviewRequest(Iterable<FileEdit> edits, ProjectEdit rest, String remark) {
        this(edits, rest, remark, Runtime.getRuntime().availableProcessors(), null);
    }

    String title() {
        return rest.title;
    }
}
