package dev.raze.editor.storage.state;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** What the user is told about the state folder. */
public final class StateNotices {
    private final Path folder;
    private final Consumer<String> listener;
    private final AtomicBoolean failed = new AtomicBoolean();

    StateNotices(Path folder, Consumer<String> listener) {
        this.folder = folder;
        this.listener = listener;
    }

    public void setAside(String what, String why, Path where) {
        listener.accept(what + " is " + why + "; set aside as " + where);
    }

    /** Only the first failure is told: the next ones nearly always have the same cause. */
    public void failed(Throwable trouble) {
        if (!failed.getAndSet(true)) {
            listener.accept("cannot keep history and recovery data in " + folder + ": " + cause(trouble));
        }
    }

    private static String cause(Throwable trouble) {
        if (trouble instanceof FileAlreadyExistsException) {
            return "not a directory";
        }
        return trouble instanceof IOException error
                ? IoErrors.of(error)
                : trouble instanceof Failure ? String.valueOf(trouble.getMessage()) : trouble.toString();
    }
}
