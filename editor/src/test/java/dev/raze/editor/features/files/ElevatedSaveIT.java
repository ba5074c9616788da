package dev.raze.editor.features.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving through sudo, which has to get the terminal to itself. */
class ElevatedSaveIT {
    /** It stands in for the real one, which would need a user and a password, and gives up once it is continued. */
    private static final String SUDO = """
            #!/bin/sh
            printf 'Password: ' >/dev/tty
            read -r word </dev/tty
            [ "$word" != stop ] || { kill -s CONT "$PPID"; echo 'sudo: a password is required' >&2; exit 1; }
            [ "$word" = secret ] || { echo 'sudo: 1 incorrect password attempt' >&2; exit 1; }
            chmod u+w f.txt && "$@" && chmod u-w f.txt
            """;

    @TempDir
    Path home;

    @Test
    void onlyTheRightPasswordSavesAndNoKeyOfItReachesTheText() throws Exception {
        Path file = Files.writeString(home.resolve("f.txt"), "old\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
        Path sudo = Files.writeString(Files.createDirectory(home.resolve("bin")).resolve("sudo"), SUDO);
        Files.setPosixFilePermissions(sudo, PosixFilePermissions.fromString("rwx------"));
        ProcessBuilder command = Installation.raze(home, "f.txt");
        command.environment().merge("PATH", home.resolve("bin") + ":", (rest, first) -> first + rest);
        try (PtyRun raze = PtyRun.start(command)) {
            raze.await("old").type("new ");
            askForPassword(raze, 1)
                    .type("wrong\r")
                    .await("incorrect password attempt")
                    .await("new old");
            askForPassword(raze, 2).type("\003").await("did not allow it");
            assertThat(file).hasContent("old");
            askForPassword(raze, 3).type("stop\r");
            raze.await("the prompt again", () -> raze.output().split("Password: ", -1).length > 4);
            raze.type("secret\r").await("Saved f.txt");
            assertThat(raze.press("ctrl-q").awaitExit()).isZero();
            raze.awaitRestored();
        }
        assertThat(file).hasContent("new old");
    }

    private static PtyRun askForPassword(PtyRun raze, int count) throws Exception {
        raze.press("ctrl-s").await("save with sudo").type("s");
        return raze.await("the prompt", () -> raze.output().split("Password: ", -1).length > count);
    }
}
