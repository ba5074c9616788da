package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TtyIT {
    private static final String PROBE =
            "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData"
                    + " --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8 -Djava.io.tmpdir=. $OPTIONS "
                    + Probe.class.getName();

    @TempDir
    Path folder;

    /** A shell script in which PROBE starts the {@link Probe}. */
    private ProcessBuilder shell(String script) {
        ProcessBuilder command = Installation.shell(folder, script.replace("PROBE", PROBE));
        Path tests = Path.of(URI.create(
                Probe.class.getProtectionDomain().getCodeSource().getLocation().toString()));
        command.environment().put("CLASSPATH", Installation.IMAGE.resolve("lib/raze.jar") + File.pathSeparator + tests);
        return command;
    }

    @Test
    void keysThatTheTerminalWouldActOnReachTheProgram() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            run.await("80x24").type("\003\023\021\032\026\017\034\0é\r\033");
            run.await("ctrl-c ctrl-s ctrl-q ctrl-z ctrl-v ctrl-o ctrl-\\ ctrl-space é enter esc");
            run.paste("x".repeat(1 << 20)).await("1048576 bytes");
            assertThat(run.press("f10").awaitExit()).isZero();
            run.awaitRestored();
        }
    }

    @Test
    void keysTypedBeforeTheStartAreKept() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            run.type("a\rb\033[A").await("80x24 a enter b up");
        }
    }

    @Test
    void aTerminalThatWasLeftNonBlockingGetsWholeFrames() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/perl")), "perl is not installed; it sets O_NONBLOCK");
        String unblock = "perl -MFcntl -e 'fcntl(STDIN, F_SETFL, O_NONBLOCK) or die'";
        try (PtyRun run = PtyRun.start(shell(unblock + " && exec PROBE"), 250, 250)) {
            run.await("250x250").type("é".repeat(60_000) + "end").await("end]");
        }
    }

    @Test
    void theFrameIsErasedWhereThereIsNoAlternateScreen() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            assertThat(run.await("80x24").press("f10").awaitExit()).isZero();
            run.awaitRestored();
            Emulator gnuScreen = new Emulator(80, 24);
            gnuScreen.feed(run.output().replaceAll("\033\\[\\?1049[hl]", "").getBytes(StandardCharsets.UTF_8));
            assertThat(gnuScreen.rows()).containsOnly("");
            assertThat(gnuScreen.cursor()).containsExactly(0, 0);
        }
    }

    @Test
    void anySizeWorksAndNoSizeCountsAsEightyByTwentyFour() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"), 0, 0)) {
            run.await("the first frame", () -> run.output().contains("80x24"));
            run.resize(30, 5).await("30x5");
            run.resize(1, 1).awaitGone("x");
            run.resize(40, 9).await("40x9");
        }
    }

    @Test
    void keysComeFromTheTerminalWhenStandardInputAndOutputAreRedirected() throws Exception {
        try (PtyRun run = PtyRun.start(shell("echo piped | PROBE >out"))) {
            run.await("80x24").type("k").await("80x24 k");
            assertThat(run.press("f10").awaitExit()).isZero();
            run.awaitRestored();
        }
        assertThat(folder.resolve("out")).isEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "HUP"})
    void aSignalLetsTheProgramFinishAndRestoresTheTerminal(String signal) throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            // An answered resize shows that the signal handlers are in place.
            run.await("80x24").resize(70, 20).await("70x20").type("k").await("70x20 k");
            assertThat(run.signal(signal).awaitExit()).isZero();
            run.awaitRestored();
        }
        assertThat(folder.resolve("closed")).hasContent(" k");
    }

    @Test
    void closingTheWindowLetsTheProgramFinish() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            run.await("80x24").resize(70, 20).await("70x20").hangUp();
            assertThat(run.awaitExit()).isZero();
        }
        assertThat(folder.resolve("closed")).exists();
    }

    @Test
    void anUncaughtErrorRestoresTheTerminal() throws Exception {
        try (PtyRun run = PtyRun.start(shell("exec PROBE"))) {
            assertThat(run.await("80x24").press("f9").awaitExit()).isEqualTo(1);
            run.awaitRestored();
        }
    }

    @Test
    void aSuspendedProgramComesBackWithFg() throws Exception {
        try (PtyRun run = PtyRun.start(shell("set -m; PROBE; echo in the shell; read line; fg"))) {
            run.await("80x24").type("a").press("f8").await("in the shell").awaitRestored();
            run.resize(60, 20).type("\r").await("60x20 a").press("ctrl-c").await("60x20 a ctrl-c");
            assertThat(run.press("f10").awaitExit()).isZero();
            run.awaitRestored();
        }
    }

    @Test
    void sttyStandsInWhereTheNativeLibraryDoesNotLoad() throws Exception {
        try (PtyRun run = PtyRun.start(shell("OPTIONS=-Dlibrary.jline.name=missing; exec PROBE"))) {
            run.await("80x24").type("\003\023é\033[A").await("80x24 ctrl-c ctrl-s é up");
            run.resize(50, 10).await("50x10");
            assertThat(run.press("f10").awaitExit()).isZero();
            run.awaitRestored();
        }
    }

    @Test
    void withoutATerminalOpeningFails() throws Exception {
        assertThat(Installation.run(shell("exec PROBE"), ""))
                .isEqualTo(new Installation.Result(2, "", "there is no terminal to edit in\n"));
    }
}
