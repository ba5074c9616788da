package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.base.Permissions;
import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;

/** Keeps the stack traces of internal errors, for a bug report. */
public final class ErrorLog {
    private static final long MOST_BYTES = 1 << 20;

    private ErrorLog() {}

    /** Logs an error, and returns what to tell the user. */
    public static String report(Throwable error, Path stateFolder) {
        Path log = stateFolder.resolve("errors.log");
        StringWriter entry = new StringWriter().append(Instant.now().toString()).append(' ');
        error.printStackTrace(new PrintWriter(entry));
        String message = "internal error (" + error + "); your text is unharmed";
        try {
            Files.createDirectories(stateFolder);
            if (!Files.exists(log) || Files.size(log) > MOST_BYTES) {
                Files.deleteIfExists(log);
                Files.createFile(log, Permissions.forNew(log, "rw-------"));
            }
            Files.write(log, Utf8.encode(entry.toString()), StandardOpenOption.APPEND);
            return message + ", and the details are in " + log;
        } catch (IOException unwritable) {
            return message;
        }
    }
}
