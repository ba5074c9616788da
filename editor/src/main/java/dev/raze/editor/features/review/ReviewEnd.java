package dev.raze.editor.features.review;

import java.util.List;

/**
 * How a review ended.
 *
 * @param files how many were read
 * @param failed the files for which the edit could not be worked out
 * @param spared the files whose accepted changes could not be applied
 */
record ReviewEnd(Kind kind, int files, int changed, List<FileProblem> failed, List<FileProblem> spared) {
    enum Kind {
        NOTHING_TO_CHANGE,
        DISCARDED,
        APPLIED
    }
}
