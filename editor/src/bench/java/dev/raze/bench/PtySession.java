package dev.raze.bench;

import dev.raze.editor.display.terminal.PseudoTerminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** An editor process in a pseudo-terminal of 100 by 30. Times are in milliseconds and end when its output arrives. */
final class PtySession implements AutoCloseable {
    private static final long TIMEOUT_SECONDS = 60;

    private final PseudoTerminal terminal = PseudoTerminal.open(100, 30);
    private final StringBuilder output = new StringBuilder();
    private final long started;
    private final Process process;
    private long lastOutput;
    private int searchFrom;

    /** Starts {@code command} with {@code folder} as both its working folder and its home. */
    PtySession(List<String> command, Path folder, Path cache) throws IOException {
        // The first terminal that a new session opens becomes its controlling one.
        List<String> words = new ArrayList<>(List.of(
                "setsid",
                "sh",
                "-c",
                "exec \"$@\" <>\"$0\" >&0 2>&0",
                terminal.device().toString()));
        words.addAll(command);
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        builder.environment().keySet().retainAll(List.of("PATH", "JAVA_HOME"));
        builder.environment()
                .putAll(Map.of(
                        "HOME",
                        folder.toString(),
                        "XDG_CACHE_HOME",
                        cache.toString(),
                        "TERM",
                        "xterm-256color",
                        "LANG",
                        "C.UTF-8"));
        Thread reader = new Thread(this::readOutput);
        reader.setDaemon(true);
        reader.start();
        started = System.nanoTime();
        process = builder.start();
    }

    /** Waits until {@code text} is drawn, and returns the time since the process started. */
    synchronized double awaitText(String text) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(TIMEOUT_SECONDS);
        while (output.indexOf(text, searchFrom) < 0) {
            if (System.nanoTime() > deadline || !process.isAlive()) {
                throw new IllegalStateException("'" + text + "' was never drawn");
            }
            wait(100);
        }
        return (lastOutput - started) / 1e6;
    }

    synchronized void type(String keys) throws IOException {
        searchFrom = output.length();
        terminal.type(keys.getBytes(StandardCharsets.UTF_8));
    }

    /** The time from typing {@code key} until it is drawn. The file must not contain that character. */
    double timeEcho(String key) throws IOException, InterruptedException {
        double sent = now();
        type(key);
        return awaitText(key) - sent;
    }

    /** Waits until nothing has been drawn for {@code millis}. */
    void awaitQuiet(long millis) throws InterruptedException {
        for (int before = -1; before != outputLength(); Thread.sleep(millis)) {
            before = outputLength();
        }
    }

    /** As {@link #awaitQuiet}, and returns when the last drawing came. */
    double awaitLastOutput(long millis) throws InterruptedException {
        awaitQuiet(millis);
        synchronized (this) {
            return (lastOutput - started) / 1e6;
        }
    }

    /** The time since the process started. */
    double now() {
        return (System.nanoTime() - started) / 1e6;
    }

    /** User plus system time so far, of all its threads. */
    double processorMillis() {
        return process.info().totalCpuDuration().orElseThrow().toMillis();
    }

    double peakMebibytes() throws IOException {
        String status = Files.readString(Path.of("/proc", Long.toString(process.pid()), "status"));
        return Long.parseLong(status.replaceAll("(?s).*VmHWM:\\s*(\\d+).*", "$1")) / 1024.0;
    }

    /** What the objects of a Java process take after a full collection. */
    double liveHeapMebibytes() throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process histogram =
                new ProcessBuilder(jcmd.toString(), Long.toString(process.pid()), "GC.class_histogram").start();
        String table = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return Long.parseLong(table.replaceAll("(?s).*\nTotal +\\d+ +(\\d+).*", "$1")) / (double) (1 << 20);
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        terminal.close();
    }

    private synchronized int outputLength() {
        return output.length();
    }

    private void readOutput() {
        byte[] buffer = new byte[1 << 16];
        try {
            for (int length = terminal.read(buffer); length >= 0; length = terminal.read(buffer)) {
                String bytes = new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
                received(bytes, System.nanoTime());
                // Every terminal says what it is when asked, and helix waits two seconds for that.
                if (bytes.contains("\033[c")) {
                    type("\033[?62c");
                }
            }
        } catch (IOException closed) {
            // The session was closed.
        }
    }

    private synchronized void received(String bytes, long time) {
        output.append(bytes);
        lastOutput = time;
        notifyAll();
    }
}
