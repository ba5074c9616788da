package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.MemoryShortage;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Puts whatever was thrown in one line for the user. */
public final class ErrorText {
    private ErrorText() {}

    public static String describe(Throwable thrown) {
        if (thrown instanceof Failure) {
            return String.valueOf(thrown.getMessage());
        }
        if (thrown instanceof IOException error) {
            return IoErrors.of(error);
        }
        if (thrown instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
            return IoErrors.of(wrapper.getCause());
        }
        if (thrown instanceof InvalidPathException) {
            return "the name cannot be spelled in this locale (try LC_ALL=C.UTF-8)";
        }
        if (thrown instanceof OutOfMemoryError) {
            return MemoryShortage.describe();
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        return "internal error: " + thrown + (trace.length == 0 ? "" : " in " + trace[0]);
    }
}
