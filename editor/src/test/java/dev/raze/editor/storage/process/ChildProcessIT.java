package dev.raze.editor.storage.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.display.terminal.Installation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ChildProcessIT {
    @Test
    void aPipedCommandAndItsChildEndWithAKilledEditorThoughTheyIgnoreBeingAsked(@TempDir Path home) throws Exception {
        assumeTrue(Files.exists(Path.of("/usr/bin/setsid")), "setsid is not installed; it groups a command's children");
        Files.writeString(home.resolve("f"), "a\n");
        // The command has its input only once it is watched.
        String script = "pipe 'cat; trap \"\" TERM; sleep 600 & echo $$ $! >new; mv new ids; wait'";
        Process raze = Installation.raze(home, "-e", script, "f").start();
        while (raze.isAlive() && !Files.exists(home.resolve("ids"))) {
            Thread.sleep(10);
        }
        List<ProcessHandle> started = Stream.of(
                        Files.readString(home.resolve("ids")).strip().split(" "))
                .map(id -> ProcessHandle.of(Long.parseLong(id)).orElseThrow())
                .toList();
        try {
            assertThat(started).hasSize(2).allMatch(ChildProcessIT::isAtWork);
            raze.destroyForcibly();
            while (started.stream().anyMatch(ChildProcessIT::isAtWork)) {
                Thread.sleep(10);
            }
        } finally {
            started.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A process that has ended, and that nobody has waited for, has no command. */
    private static boolean isAtWork(ProcessHandle process) {
        return process.info().command().isPresent();
    }
}
