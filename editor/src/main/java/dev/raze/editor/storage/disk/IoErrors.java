package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Locale;

/** Puts the system's errors in plain words. They leave out the file's name, which the caller knows better. */
public final class IoErrors {
    private IoErrors() {}

    public static Failure failure(IOException error) {
        return new Failure(of(error));
    }

    public static String of(IOException error) {
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        if (reason != null && !reason.isEmpty()) {
            String brief = reason.replace(" or unable to access attributes of symbolic link", "");
            return brief.substring(0, 1).toLowerCase(Locale.ROOT) + brief.substring(1);
        }
        if (error instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (error instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (error instanceof NotDirectoryException) {
            return "not a directory";
        }
        return error instanceof FileAlreadyExistsException ? "file exists" : "input/output error";
    }
}
