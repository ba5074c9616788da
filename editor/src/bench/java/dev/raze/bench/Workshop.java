package dev.raze.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder in which shell commands are timed. They find this checkout's build as {@code raze}. */
record Workshop(Path folder) implements AutoCloseable {
    private static final Path EDITOR = Bench.ROOT.resolve("editor").toAbsolutePath();

    static final Path LAUNCHER = EDITOR.resolve("target/quick/current/bin/raze");

    static Workshop open() throws IOException, InterruptedException {
        Workshop shop = new Workshop(Files.createTempDirectory("raze-batch"));
        // The checkout's launcher builds. The one that it installs then starts as a user's does, without looking for
        // changes.
        shop.time("\"$0\" --version");
        return shop;
    }

    /** In milliseconds. The command must succeed. */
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
        ProcessBuilder shell = new ProcessBuilder(
                        "sh", "-c", command, EDITOR.resolve("bin/raze").toString())
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        shell.environment().put("PATH", LAUNCHER.getParent() + ":" + System.getenv("PATH"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        // Through a pipe, so that raze sees no terminal to report its progress on.
        Process process = shell.start();
        process.getErrorStream().transferTo(System.err);
        return process.waitFor() == 0;
    }
}
