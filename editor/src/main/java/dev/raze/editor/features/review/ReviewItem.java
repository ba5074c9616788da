package dev.raze.editor.features.review;

import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.LineEdit;
import org.jspecify.annotations.Nullable;

/** Something that can be chosen in the review list. The first item of a file, or of the problems, has a heading. */
sealed interface ReviewItem {
    Finding finding();

    /** Its rows, with any heading. */
    long height();

    boolean hasHeading();

    /** One of a file's changes, by its index in the patch. */
    record Proposal(ReviewedFile file, int index) implements ReviewItem {
        @Override
        public ReviewedFile finding() {
            return file;
        }

        /** Null for a change of encoding, and for an operation. */
        @Nullable
        LineEdit edit() {
            return file.step() instanceof FilePatch patch
                            && index < patch.edits().size()
                    ? patch.edits().get(index)
                    : null;
        }

        /** Only for a change that has an edit. */
        FilePatch patch() {
            return (FilePatch) file.step();
        }

        boolean isAccepted() {
            return !file.rejected().get(index);
        }

        @Override
        public long height() {
            LineEdit edit = edit();
            return (hasHeading() ? 1 : 0) + (edit == null ? 1 : edit.height());
        }

        @Override
        public boolean hasHeading() {
            return index == 0;
        }
    }

    record Problem(FileProblem finding, boolean hasHeading) implements ReviewItem {
        @Override
        public long height() {
            return hasHeading ? 2 : 1;
        }
    }
}
