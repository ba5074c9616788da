package dev.raze.editor.features.review;

import java.nio.file.Path;

/** Why a file is left as it is. */
record FileProblem(Path path, String name, String cause) implements Finding {
    String describe() {
        return name + ": " + cause;
    }
}
