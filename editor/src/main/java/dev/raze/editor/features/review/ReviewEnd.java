package dev.raze.editor.features.review;

import dev.raze.editor.storage.edits.EditStep;
import java.util.List;

/**
 * How a review ended.
 *
 * @param files how many were read
 * @param unsaved how many of the changed files have changed only in their buffers
 * @param accepted what the user asked to apply
 * @param failed the files for which the edit could not be worked out
 * @param spared the files whose accepted changes could not be applied
 */
record ReviewEnd(
        Kind kind,
        int files,
        int changed,
        int unsaved,
        List<EditStep> accepted,
        List<FileProblem> failed,
        List<FileProblem> spared) {
    enum Kind {
        NOTHING_TO_CHANGE,
        DISCARDED,
        APPLIED
    }
}
