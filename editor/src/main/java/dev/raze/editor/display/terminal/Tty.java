package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.Device;
import dev.raze.editor.display.device.NoTerminalException;
import dev.raze.editor.display.device.Platform;
import dev.raze.editor.display.view.Frame;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jline.terminal.Size;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** The real terminal. Whichever way the process ends, short of {@code kill -9}, it is left as it was found. */
public final class Tty implements Console {
    /** How long the editor has, after a signal to stop, before the process ends without it. */
    private static final int GRACE_SECONDS = 5;

    private final Device device;
    private final Capabilities capabilities;
    private final TerminalDisplay display;
    private final Consumer<Input> sink;
    private final InputReader reader;

    /** Held while the terminal is written to or is handed to or from the shell. */
    private final ReentrantLock lock = new ReentrantLock();

    private volatile Size size;
    private volatile boolean closed;

    /** While the terminal is lent, Ctrl-C is meant for the other program. */
    private volatile long ignoresInterruptUntil;

    /** A permit for each time that the job was continued while the terminal was lent. */
    private final Semaphore resumes = new Semaphore(0);

    private boolean watchingSignals;
    private @Nullable SystemClipboard clipboard;

    private Tty(Device device, Capabilities capabilities, Consumer<Input> sink) {
        this.device = device;
        this.capabilities = capabilities;
        this.sink = sink;
        display = new TerminalDisplay(device, capabilities);
        reader = new InputReader(device, this::deliver);
        size = device.size();
    }

    /**
     * Takes over the keyboard at once, and the screen with the first frame. Call it early: until then the terminal
     * gives Ctrl-S, Ctrl-Q and Ctrl-C its own meanings.
     *
     * @param sink is called from other threads, and must not wait for the editor
     */
    public static Tty open(Consumer<Input> sink) throws NoTerminalException {
        Device device = Device.open();
        Capabilities capabilities = Capabilities.of(System.getenv());
        Tty tty = new Tty(device, capabilities, sink);
        Runtime.getRuntime().addShutdownHook(new Thread(tty::release, "restore terminal"));
        device.enterRawMode();
        startDaemon("terminal input", tty.reader);
        return tty;
    }

    static void startDaemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether standard input is something other than the keyboard, and so is free to be read as a text. */
    public boolean hasPipedInput() {
        return device.hasPipedInput();
    }

    @Override
    public int width() {
        int columns = size.getColumns();
        return columns > 0 ? columns : 80;
    }

    @Override
    public int height() {
        int rows = size.getRows();
        return rows > 0 ? rows : 24;
    }

    @Override
    public boolean hasColours() {
        return capabilities.palette() != ColourPalette.NONE;
    }

    @Override
    public void draw(Frame frame) {
        whileOpen(() -> display.draw(frame));
        if (!watchingSignals) {
            // JLine generates a class to handle signals, which can wait until something is on the screen.
            watchingSignals = true;
            startDaemon("signal set-up", this::watchSignals);
        }
    }

    @Override
    public void setTitle(String title) {
        display.setTitle(title);
    }

    @Override
    public void setMouse(boolean reported) {
        display.setMouse(reported);
    }

    @Override
    public void setEscapeWait(int millis) {
        reader.setEscapeWait(millis);
    }

    @Override
    public void askColours() {
        whileOpen(display::askColours);
    }

    @Override
    public void invalidate() {
        display.invalidate();
    }

    @Override
    public void copyToClipboard(byte[] text) {
        whileOpen(() -> display.offerToClipboard(text));
        clipboard().copy(text);
    }

    @Override
    public byte @Nullable [] readClipboard() {
        return clipboard().paste();
    }

    private SystemClipboard clipboard() {
        if (clipboard == null) {
            clipboard = SystemClipboard.of(System.getenv());
        }
        return clipboard;
    }

    @Override
    public void suspend() {
        whileOpen(() -> {
            display.leave();
            device.restoreMode();
            Platform.stopJob();
            resume();
        });
    }

    @Override
    public void lend(Runnable action) {
        whileOpen(() -> device.withoutReading(() -> {
            display.leave();
            device.restoreMode();
            ignoresInterruptUntil = Long.MAX_VALUE;
            try {
                resumes.drainPermits();
                Platform.withJobControl(action, resumes::release);
            } finally {
                // The signal may be handled only after the program that it ended has gone.
                ignoresInterruptUntil = System.currentTimeMillis() + 1000;
                resume();
            }
        }));
    }

    @Override
    public boolean awaitResumed() {
        try {
            // The signal is handled on another thread, perhaps only after the program has been seen to end.
            return resumes.tryAcquire(200, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public void close() {
        release();
        if (clipboard != null) {
            clipboard.finish();
        }
    }

    private void watchSignals() {
        for (String signal : List.of("TERM", "HUP")) {
            Signals.register(signal, this::requestStop);
        }
        Signals.register("INT", () -> {
            if (System.currentTimeMillis() > ignoresInterruptUntil) {
                requestStop();
            }
        });
        device.onResize(this::resized);
        // Not in the middle of a suspend, which needs these two to have their usual effect.
        whileOpen(() -> {
            Signals.register("TSTP", this::suspend);
            Signals.register("CONT", () -> whileOpen(this::resume));
        });
        if (!device.size().equals(size)) {
            resized();
        }
    }

    /** The shell has had the terminal, and may have changed any mode. */
    private void resume() {
        device.enterRawMode();
        display.leave();
        resized();
    }

    private synchronized void resized() {
        size = device.size();
        display.invalidate();
        deliver(new Resize());
    }

    private void requestStop() {
        deliver(new InputClosed());
        try {
            TimeUnit.SECONDS.sleep(GRACE_SECONDS);
            System.exit(2);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void deliver(Input input) {
        if (!closed) {
            sink.accept(
                    capabilities.linuxConsole() && input instanceof Key key
                            ? EscapeSequences.onLinuxConsole(key)
                            : input);
        }
    }

    private void whileOpen(Runnable action) {
        lock.lock();
        try {
            if (!closed) {
                action.run();
            }
        } finally {
            lock.unlock();
        }
    }

    private void release() {
        if (closed) {
            return;
        }
        try {
            // A frame can be stuck on its way to a terminal that takes no more, and must not keep the process alive.
            if (lock.tryLock() || lock.tryLock(1, TimeUnit.SECONDS)) {
                closed = true;
                lock.unlock();
                display.leave();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        closed = true;
        device.restoreMode();
        try {
            device.close();
        } catch (IOException hungUp) {
            // There is nothing left to restore.
        }
    }
}
