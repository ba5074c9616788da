package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Java hands over each byte of an argument that is not UTF-8 as U+FFFD, which must not pass for what was meant. */
public final class ArgumentCheck {
    private static final char REPLACEMENT = '\uFFFD';

    private ArgumentCheck() {}

    /** False if the user typed that very character, or if the system does not tell. */
    public static boolean isGarbled(String argument) {
        try {
            return argument.indexOf(REPLACEMENT) >= 0
                    && !Utf8.decode(Files.readAllBytes(Path.of("/proc/self/cmdline")))
                            .contains(argument);
        } catch (IOException unknown) {
            return false;
        }
    }
}
