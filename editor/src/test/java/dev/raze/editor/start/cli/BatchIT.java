package dev.raze.editor.start.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, pipes, limits and exit codes. */
@Timeout(120)
class BatchIT {
    private static final String OLD = "old text\n".repeat(300_000);
    private static final String NEW = "new text\n".repeat(300_000);

    @TempDir
    Path folder;

    @TempDir
    Path home;

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Files.writeString(folder.resolve("f"), OLD);
        assertThat(shell("{ raze -e 'replace \"old\" \"new\"' f; echo $? >&2; } | head -1"))
                .isEqualTo("new text\n0\n");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSaveStartsNoProgram() throws Exception {
        assertThat(shell("""
                mkdir bin; printf '#!/bin/sh\\ntouch ran\\n' >bin/cp; chmod +x bin/cp; echo a >f
                PATH=$PWD/bin:$PATH raze -i -e 'insert "b"' f; cat f; ls
                """)).isEqualTo("ba\nbin\nf\n");
    }

    @Test
    void aFailedWriteIsTroubleAndLeavesTheFileWhole() throws Exception {
        Files.writeString(folder.resolve("f"), OLD);
        assertThat(shell("ulimit -f 1000; raze -i -e 'insert \"x\"' f; echo $?; ls -A; raze -e up f > g; echo $?"))
                .isEqualTo("raze: f: file too large\n2\nf\nraze: cannot write the output: file too large\n2\n");
        assertThat(Files.readString(folder.resolve("f")).equals(OLD)).isTrue();
    }

    @Test
    void runningOutOfMemoryFailsOneFileInOneLine() throws Exception {
        Files.writeString(folder.resolve("big"), OLD);
        Files.writeString(folder.resolve("small"), "");
        assertThat(
                        shell(
                                "RAZE_JAVA_OPTS='-Xms16m -Xmx16m' raze -j1 -e 'try { select-matches /./ }; insert \"x\"' big small"))
                .matches("raze: big: out of memory.*\nx");
    }

    @Test
    void aFileLargerThanTheHeapIsEditedUnlessTemporarySpaceRunsOut() throws Exception {
        Files.writeString(folder.resolve("f"), OLD.repeat(16));
        String edit = "TMPDIR=. RAZE_JAVA_OPTS='-Xms24m -Xmx24m' raze -i -e 'replace \"old\" \"new\"' f; ls -A; uniq f";
        assertThat(shell("ulimit -f 1000; " + edit))
                .matches("raze: f: out of temporary space in \\. \\(File too large\\).*set TMPDIR.*\nf\nold text\n");
        assertThat(shell(edit)).isEqualTo("f\nnew text\n");
        assertThat(folder.resolve("f")).hasSize(16L * NEW.length());
    }

    @Test
    void aClosedStandardInputIsEmpty() throws Exception {
        assertThat(shell("raze -e 'insert \"x\"' <&-")).isEqualTo("x");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anArgumentThatIsNotUtf8IsRefusedAndNotMisread() throws Exception {
        assertThat(shell("raze -e \"$(printf 'insert \"\\351\"')\" /dev/null")).contains("the script is not UTF-8");
        assertThat(shell("raze -e up \"$(printf 'caf\\351')\"")).contains("the name is not UTF-8");
        assertThat(shell("raze -e \"$(printf 'insert \"\\357\\277\\275\"')\" /dev/null"))
                .isEqualTo("\uFFFD");
    }

    @Test
    void aSignalDuringTheSavesLeavesEachFileOldOrNewAndNoLitter() throws Exception {
        for (int i = 10; i < 30; i++) {
            Files.writeString(folder.resolve("f" + i), OLD);
        }
        Process run = start("exec \"$RAZE\" -i -e 'replace \"old\" \"new\"' .");
        while (run.isAlive() && files().size() == 20) {
            Thread.onSpinWait();
        }
        run.toHandle().destroy();
        run.waitFor();
        assertThat(run.getInputStream()).isEmpty();
        assertThat(files()).hasSize(20);
        for (Path file : files()) {
            assertThat(List.of(OLD, NEW).contains(Files.readString(file)))
                    .as("%s", file)
                    .isTrue();
        }
    }

    @Test
    void namesBeyondAsciiWorkInAnyLocale() throws Exception {
        assertThat(shell("n=$(printf 'caf\\303\\251'); echo a > $n; LC_ALL=C raze --diff -e 'delete-line' ./$n"))
                .isEqualTo("--- \"a/caf\\303\\251\"\n+++ \"b/caf\\303\\251\"\n@@ -1 +0,0 @@\n-a\n");
    }

    private String shell(String line) throws IOException, InterruptedException {
        Process process = start("raze() { \"$RAZE\" \"$@\"; }; " + line);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    private Process start(String line) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", line).directory(folder.toFile());
        builder.environment().put("RAZE", Installation.PROGRAM.toString());
        builder.environment().put("RAZE_ARCHIVE", "off");
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("XDG_STATE_HOME", home.toString());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.redirectErrorStream(true).start();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
