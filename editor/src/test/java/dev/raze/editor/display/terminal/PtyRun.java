package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jline.nativ.CLibrary;

/**
 * A program in a real terminal, with the test at the keyboard.
 *
 * <pre>{@code
 * try (PtyRun raze = PtyRun.start(Installation.raze(folder, "f.txt"))) {
 *     raze.await("f.txt").type("hi").press("ctrl-s", "ctrl-q");
 *     assertThat(raze.awaitExit()).isZero();
 * }
 * }</pre>
 */
public final class PtyRun implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private final PseudoTerminal terminal;
    private final Emulator emulator;
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final String modesBefore;
    private final Process process;
    private int widest;
    private boolean hungUp;

    private PtyRun(ProcessBuilder command, int width, int height) throws IOException {
        Optional<Path> setsid = Stream.of("/usr/bin/setsid", "/bin/setsid")
                .map(Path::of)
                .filter(Files::exists)
                .findAny();
        assumeTrue(setsid.isPresent(), "setsid is not installed; it gives the editor its own terminal");
        terminal = PseudoTerminal.open(width, height);
        emulator = new Emulator(width, height);
        widest = width;
        modesBefore = modes();
        // The first terminal that a new session opens becomes its controlling one.
        List<String> words = new ArrayList<>(List.of(setsid.get().toString(), "/bin/sh", "-c"));
        words.addAll(List.of("exec \"$@\" <>\"$0\" >&0 2>&0", terminal.device().toString()));
        words.addAll(command.command());
        process = command.command(words).start();
    }

    /** Starts a command from {@link Installation} at 80 by 24. */
    public static PtyRun start(ProcessBuilder command) throws IOException {
        return start(command, 80, 24);
    }

    public static PtyRun start(ProcessBuilder command, int width, int height) throws IOException {
        PtyRun run = new PtyRun(command, width, height);
        Tty.startDaemon("screen", run::watch);
        return run;
    }

    /** Sends text or escape sequences as they are. */
    public PtyRun type(String keys) throws IOException {
        terminal.type(keys.getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Presses keys by name, such as {@code ctrl-s} or {@code shift-f3}. */
    public PtyRun press(String... keys) throws IOException {
        for (String key : keys) {
            type(Keyboard.sequence(Key.parse(key)));
        }
        return this;
    }

    public PtyRun paste(String text) throws IOException {
        return type("\033[200~" + text + "\033[201~");
    }

    /** Clicks a cell, counted from 0. */
    public PtyRun click(int x, int y) throws IOException {
        String cell = "\033[<0;" + (x + 1) + ";" + (y + 1);
        return type(cell + "M" + cell + "m");
    }

    public synchronized PtyRun resize(int width, int height) {
        // A frame for the old size may still be on its way, and the emulator throws at text beyond its right edge.
        widest = Math.max(widest, width);
        emulator.resize(widest, height);
        CLibrary.ioctl(terminal.descriptor(), CLibrary.TIOCSWINSZ, new CLibrary.WinSize((short) height, (short) width));
        return this;
    }

    /** Sends a signal such as {@code TERM} or {@code KILL}. */
    public PtyRun signal(String name) throws IOException, InterruptedException {
        new ProcessBuilder("/bin/sh", "-c", "kill -s " + name + " " + process.pid())
                .start()
                .waitFor();
        return this;
    }

    /** Closes the terminal, as closing its window does. */
    public void hangUp() throws IOException {
        if (!hungUp) {
            hungUp = true;
            terminal.close();
        }
    }

    public PtyRun await(String text) throws InterruptedException {
        return await("the screen to show '" + text + "'", () -> screen().contains(text));
    }

    public PtyRun awaitGone(String text) throws InterruptedException {
        return await("'" + text + "' to leave the screen", () -> !screen().contains(text));
    }

    /** Waits for anything, such as a file's content; fails with the screen in the message. */
    public PtyRun await(String what, BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (!process.isAlive()) {
                deadline = Math.min(
                        deadline, System.nanoTime() + Duration.ofSeconds(3).toNanos());
            }
            if (System.nanoTime() > deadline) {
                fail("Waited in vain for %s. The screen:%n%s", what, screen());
            }
            Thread.sleep(5);
        }
        return this;
    }

    /** The exit code, or 128 plus the signal that ended the program. */
    public int awaitExit() throws InterruptedException {
        await("the program to end", () -> !process.isAlive());
        return process.exitValue();
    }

    /** Waits until the line discipline and every mode that is set by a sequence are as they were. */
    public PtyRun awaitRestored() throws InterruptedException {
        return await("the terminal's modes to be restored", () -> {
            String sent = output();
            return modes().equals(modesBefore)
                    && Stream.of("1049", "2004", "1000", "1002", "1006")
                            .allMatch(
                                    mode -> sent.lastIndexOf("[?" + mode + "h") <= sent.lastIndexOf("[?" + mode + "l"))
                    && Stream.of("7", "25")
                            .allMatch(
                                    mode -> sent.lastIndexOf("[?" + mode + "l") <= sent.lastIndexOf("[?" + mode + "h"))
                    && sent.lastIndexOf("[>5u") <= sent.lastIndexOf("[<u");
        });
    }

    /** The rows, without their trailing blanks. */
    public synchronized List<String> rows() {
        return emulator.rows();
    }

    public String screen() {
        return String.join("\n", rows());
    }

    public synchronized int cursorX() {
        return emulator.cursor()[0];
    }

    public synchronized int cursorY() {
        return emulator.cursor()[1];
    }

    /** All that the program has written, escape sequences included. */
    public synchronized String output() {
        return output.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
        hangUp();
    }

    private String modes() {
        CLibrary.Termios modes = new CLibrary.Termios();
        CLibrary.tcgetattr(terminal.descriptor(), modes);
        return List.of(modes.c_iflag, modes.c_oflag, modes.c_cflag, modes.c_lflag)
                + Arrays.toString(Arrays.copyOf(modes.c_cc, 17));
    }

    private void watch() {
        byte[] buffer = new byte[8192];
        try {
            for (int length = terminal.read(buffer); length >= 0; length = terminal.read(buffer)) {
                show(Arrays.copyOf(buffer, length));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    private synchronized void show(byte[] bytes) {
        output.writeBytes(bytes);
        emulator.feed(bytes);
    }
}
