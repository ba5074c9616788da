package dev.raze.editor.features.review;

import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.FileOperation;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.BitSet;

/**
 * A step as the list shows it, and which of its changes the user has rejected.
 *
 * @param note the words for its one change that is no edit of lines, if it has one
 */
record ReviewedFile(EditStep step, String name, String note, BitSet rejected) implements Finding {
    static ReviewedFile of(EditStep step, Environment environment) {
        String note = step instanceof FilePatch patch ? describe(patch) : describe((FileOperation) step, environment);
        return new ReviewedFile(step, environment.nameOf(step.path()), note, new BitSet(0));
    }

    @Override
    public Path path() {
        return step.path();
    }

    int size() {
        return step instanceof FilePatch patch ? patch.size() : 1;
    }

    int accepted() {
        return size() - rejected.cardinality();
    }

    EditStep acceptedStep() {
        return step instanceof FilePatch patch && !rejected.isEmpty() ? patch.without(rejected) : step;
    }

    private static String describe(FilePatch patch) {
        return patch.changesEncoding()
                ? "Save as " + patch.newEncoding().label() + ", not "
                        + patch.encoding().label()
                : "";
    }

    private static String describe(FileOperation operation, Environment environment) {
        return switch (operation.kind()) {
            case CREATE -> "Create this file";
            case CREATE_FOLDER -> "Create this folder";
            case RENAME -> "Rename to " + environment.nameOf(operation.target());
            case DELETE -> "Delete it, with all that it holds";
        };
    }
}
