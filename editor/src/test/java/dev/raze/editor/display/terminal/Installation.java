package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The raze that this build made, for integration tests to start as a user would. */
public final class Installation {
    public static final Path TARGET =
            Path.of(System.getProperty("raze.target", "target")).toAbsolutePath();
    public static final Path IMAGE = TARGET.resolve("image");
    public static final Path LAUNCHER = IMAGE.resolve("bin/raze");

    /** The launcher, or the native executable when the tests run against that. */
    public static final Path PROGRAM = Path.of(System.getProperty("raze.program", LAUNCHER.toString()));

    public static final boolean IS_NATIVE = !PROGRAM.equals(LAUNCHER);

    /** How a run without a terminal ended. */
    public record Result(int exitCode, String out, String err) {}

    private Installation() {}

    /** The program with these arguments; see {@link #command}. */
    public static ProcessBuilder raze(Path folder, String... arguments) {
        List<String> words = new ArrayList<>(List.of(PROGRAM.toString()));
        words.addAll(List.of(arguments));
        return command(folder, words.toArray(String[]::new));
    }

    /** A shell script, in which {@code "$0"} is the program; see {@link #command}. */
    public static ProcessBuilder shell(Path folder, String script) {
        return command(folder, "/bin/sh", "-c", script, PROGRAM.toString());
    }

    /**
     * A command that runs in a folder, which is also its home, and sees none of the developer's settings or clipboard.
     * All tests share one class-data archive.
     */
    public static ProcessBuilder command(Path folder, String... words) {
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH"));
        environment.put("HOME", folder.toString());
        environment.put("XDG_CACHE_HOME", TARGET.resolve("test-cache").toString());
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("TERM", "xterm-256color");
        environment.put("LANG", "C.UTF-8");
        return builder;
    }

    /** Runs a command to its end, with no terminal. */
    public static Result run(ProcessBuilder command, String input) throws IOException, InterruptedException {
        Path streams = Files.createTempDirectory(TARGET, "streams");
        Path in = Files.writeString(streams.resolve("in"), input);
        Path out = streams.resolve("out");
        Path err = streams.resolve("err");
        Process process = command.redirectInput(in.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(PtyRun.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .as("%s ends", command.command())
                    .isTrue();
            return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            for (Path file : List.of(in, out, err, streams)) {
                Files.delete(file);
            }
        }
    }
}
