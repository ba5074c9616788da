package dev.raze.editor.start.packaging;

import dev.raze.editor.display.terminal.PseudoTerminal;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Types at a program in a terminal of its own, and waits for its output after each burst of keys. */
final class PtyDriver implements AutoCloseable {
    private static final int PAUSE_MILLIS = 60;

    /** For the start and for the end, which are slow at the lowest priority on a busy machine. */
    private static final int PATIENCE_SECONDS = 120;

    private final PseudoTerminal terminal;
    private final Process process;
    private final Semaphore output = new Semaphore(0);

    private PtyDriver(PseudoTerminal terminal, Process process) {
        this.terminal = terminal;
        this.process = process;
    }

    static PtyDriver start(ProcessBuilder program) throws IOException {
        PseudoTerminal terminal = PseudoTerminal.open(100, 30);
        File device = terminal.device();
        Process process = program.redirectInput(device)
                .redirectOutput(device)
                .redirectErrorStream(true)
                .start();
        PtyDriver driver = new PtyDriver(terminal, process);
        Thread watcher = new Thread(driver::readOutput);
        watcher.setDaemon(true);
        watcher.start();
        return driver;
    }

    /** Waits for the program to show something, types each burst, and gives its exit code. */
    int type(List<String> bursts) throws IOException, InterruptedException {
        awaitOutput(PATIENCE_SECONDS);
        for (int i = 0; i < bursts.size() && process.isAlive(); i++) {
            terminal.type(bursts.get(i).getBytes(StandardCharsets.UTF_8));
            awaitOutput(1);
        }
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new IOException("the program did not end");
        }
        return process.exitValue();
    }

    /** Waits for output and then for a pause in it. Both waits are bounded, in case the output never pauses. */
    private void awaitOutput(int seconds) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        boolean writing = false;
        while (!writing && process.isAlive() && System.nanoTime() < deadline) {
            writing = output.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
        while (writing && System.nanoTime() < deadline) {
            output.drainPermits();
            writing = output.tryAcquire(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    private void readOutput() {
        try {
            byte[] buffer = new byte[8192];
            while (terminal.read(buffer) >= 0) {
                output.release();
            }
        } catch (IOException closed) {
            // The terminal was closed.
        }
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        terminal.close();
    }
}
