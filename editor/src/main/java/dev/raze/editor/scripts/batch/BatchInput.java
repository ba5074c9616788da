package dev.raze.editor.scripts.batch;

import dev.raze.editor.storage.disk.FileStatus;
import java.io.InputStream;
import java.nio.file.Path;

/** One thing for a script to run on. */
sealed interface BatchInput {
    /** What messages call it. */
    String name();

    /** Roughly how many bytes it holds. */
    default long size() {
        return 0;
    }

    /** It is {@code walked} if it was found in a directory or a list, and not named. */
    record File(String name, Path path, FileStatus status, boolean walked) implements BatchInput {
        @Override
        public long size() {
            return status.stamp().size();
        }
    }

    record Stream(InputStream in) implements BatchInput {
        @Override
        public String name() {
            return "stdin";
        }
    }

    /** It keeps its place among the others, so that messages come in order. */
    record Unreachable(String name, Throwable cause) implements BatchInput {}

    /** Something to say of an argument, which is no failure. */
    record Notice(String name, String message) implements BatchInput {}
}
