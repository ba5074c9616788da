package dev.raze.editor.display.device;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.Size;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** A Unix terminal. */
final class PosixDevice implements Device {
    private static final String CONTROLLING_TERMINAL = "/dev/tty";

    private final TerminalCalls calls;
    private final int descriptor;
    private final @Nullable File input;
    private final FileOutputStream out;

    /** Guards {@link #in}, and is held for as long as nothing may be read. */
    private final Object readingGate = new Object();

    private volatile FileInputStream in;

    private PosixDevice(TerminalCalls calls, int descriptor) throws FileNotFoundException {
        this.calls = calls;
        this.descriptor = descriptor;
        input = reopenable(0);
        File output = reopenable(1);
        in = input == null ? new FileInputStream(FileDescriptor.in) : new FileInputStream(input);
        out = output == null ? new FileOutputStream(FileDescriptor.out) : new FileOutputStream(output);
        calls.saveMode(descriptor);
    }

    static PosixDevice open(TerminalCalls calls) throws NoTerminalException {
        for (int descriptor = 0; descriptor <= 2; descriptor++) {
            if (calls.isTerminal(descriptor)) {
                try {
                    return new PosixDevice(calls, descriptor);
                } catch (FileNotFoundException e) {
                    throw new NoTerminalException("cannot open " + e.getMessage(), e);
                }
            }
        }
        throw new NoTerminalException("there is no terminal to edit in");
    }

    /**
     * The terminal to open in place of a standard stream; null if only that stream will do. An earlier program may have
     * left the stream non-blocking, which Java cannot undo, but a new one does not share that flag.
     */
    private @Nullable File reopenable(int stream) {
        File controlling = new File(CONTROLLING_TERMINAL);
        if (!calls.isTerminal(stream)) {
            return controlling;
        }
        String name = calls.deviceName(stream);
        // After su, the device is still the first user's.
        return name != null && opens(new File(name)) ? new File(name) : opens(controlling) ? controlling : null;
    }

    private static boolean opens(File terminal) {
        try {
            new FileInputStream(terminal).close();
            return terminal.canWrite();
        } catch (IOException refused) {
            return false;
        }
    }

    @Override
    public boolean hasPipedInput() {
        return !calls.isTerminal(0);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        // Unlike the stream's own read, the channel's ends when another thread closes it.
        while (true) {
            FileInputStream source;
            synchronized (readingGate) {
                source = in;
            }
            try {
                int length = source.getChannel().read(ByteBuffer.wrap(buffer));
                if (length != 0) {
                    return length;
                }
                // The stream is non-blocking, and could not be opened again.
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
            } catch (ClosedChannelException closed) {
                if (source == in) {
                    throw closed;
                }
            }
        }
    }

    /** Only closing its stream ends a waiting read, so another stream takes its place. */
    @Override
    public void withoutReading(Runnable action) {
        synchronized (readingGate) {
            try {
                if (input != null) {
                    FileInputStream waiting = in;
                    in = new FileInputStream(input);
                    waiting.getChannel().close();
                }
            } catch (IOException hungUp) {
                // There is no keyboard left to share.
            }
            action.run();
        }
    }

    private boolean hasInput() throws IOException {
        synchronized (readingGate) {
            return in.available() > 0;
        }
    }

    /** Java cannot wait on a terminal with a time limit, so this looks again at growing intervals. */
    @Override
    public boolean awaitInput(int millis) throws IOException {
        long start = System.nanoTime();
        while (!hasInput()) {
            long waited = System.nanoTime() - start;
            if (waited >= TimeUnit.MILLISECONDS.toNanos(millis)) {
                return false;
            }
            LockSupport.parkNanos(50_000 + waited / 8);
        }
        return true;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    @Override
    public Size size() {
        return calls.size(descriptor);
    }

    @Override
    public void enterRawMode() {
        calls.enterRawMode(descriptor);
    }

    @Override
    public void restoreMode() {
        calls.restoreMode(descriptor);
    }

    @Override
    public void onResize(Runnable action) {
        Signals.register("WINCH", action);
    }

    @Override
    public void close() throws IOException {
        in.getChannel().close();
    }
}
