package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder in which shell commands are timed. They find this checkout's build as {@code raze}. */
record ShellTimer(Path folder) implements AutoCloseable {
    private static final Path EDITOR = Bench.ROOT.resolve("editor").toAbsolutePath();

    /** The built launcher, or the file named {@code raze} that {@code $RAZE} gives, such as the native executable. */
    static final Path PROGRAM = Path.of(System.getenv().getOrDefault("RAZE", EDITOR + "/target/quick/current/bin/raze"))
            .toAbsolutePath();

    static ShellTimer open() throws IOException, InterruptedException {
        ShellTimer shell = new ShellTimer(Files.createTempDirectory("raze-batch"));
        // Build through the checkout's launcher. Timed commands use the built launcher, which does not check for
        // changed sources.
        shell.time("\"$0\" --version");
        return shell;
    }

    /** Runs a command, which must succeed, and returns its time in milliseconds. */
    double time(String command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        if (!succeeds(command)) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }

    boolean has(String program) throws IOException, InterruptedException {
        return succeeds("command -v " + program);
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private boolean succeeds(String command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", "-c", command, EDITOR.resolve("bin/raze").toString())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("PATH", PROGRAM.getParent() + ":" + System.getenv("PATH"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        // Through a pipe, so that raze sees no terminal to report its progress on.
        Process process = builder.start();
        process.getErrorStream().transferTo(System.err);
        return process.waitFor() == 0;
    }
}
