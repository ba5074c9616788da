package dev.raze.editor.display.device;

import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.ReentrantLock;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;

/**
 * Any terminal that JLine can drive: the Windows console, or a Unix one through {@code stty}. It starts more slowly
 * than {@link PosixDevice}, and needs standard input to be the terminal.
 */
final class PortableDevice implements Device {
    private static final long READ_MILLIS = 100;

    /** Held during each short read. It is fair, or the reader would never let go. */
    private final ReentrantLock reading = new ReentrantLock(true);

    private final Terminal terminal;
    private final Attributes original;

    private PortableDevice(Terminal terminal) {
        this.terminal = terminal;
        original = terminal.getAttributes();
    }

    static PortableDevice open() throws NoTerminalException {
        try {
            return new PortableDevice(TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .provider(Platform.WINDOWS ? "jni" : "exec")
                    .encoding(StandardCharsets.UTF_8)
                    .nativeSignals(Platform.WINDOWS)
                    .build());
        } catch (IOException | IllegalStateException e) {
            throw new NoTerminalException("there is no terminal to edit in", e);
        }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        StringBuilder units = new StringBuilder();
        int unit;
        do {
            unit = readUnit();
            if (unit < 0) {
                return -1;
            }
            units.append((char) unit);
            // Reading all that waits lets a paste be told from typing. A unit takes at most three bytes.
        } while (Character.isHighSurrogate((char) unit)
                || (units.length() < buffer.length / 4 && terminal.input().available() > 0));
        byte[] bytes = units.toString().getBytes(StandardCharsets.UTF_8);
        System.arraycopy(bytes, 0, buffer, 0, bytes.length);
        return bytes.length;
    }

    private int readUnit() throws IOException {
        int unit = NonBlockingReader.READ_EXPIRED;
        while (unit == NonBlockingReader.READ_EXPIRED) {
            reading.lock();
            try {
                unit = terminal.reader().read(READ_MILLIS);
            } finally {
                reading.unlock();
            }
        }
        return unit;
    }

    @Override
    public void withoutReading(Runnable action) {
        reading.lock();
        try {
            action.run();
        } finally {
            reading.unlock();
        }
    }

    @Override
    public boolean awaitInput(int millis) throws IOException {
        return terminal.reader().peek(millis) != NonBlockingReader.READ_EXPIRED;
    }

    @Override
    public void write(byte[] bytes) {
        terminal.writer().write(new String(bytes, StandardCharsets.UTF_8));
        terminal.flush();
    }

    @Override
    public Size size() {
        try {
            return terminal.getSize();
        } catch (IOError hungUp) {
            return new Size();
        }
    }

    @Override
    public void enterRawMode() {
        terminal.enterRawMode();
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
    }

    @Override
    public void restoreMode() {
        try {
            terminal.setAttributes(original);
        } catch (IOError | IllegalStateException hungUpOrClosed) {
            // Either there is no terminal left, or JLine's own shutdown hook has restored it.
        }
    }

    @Override
    public void onResize(Runnable action) {
        terminal.handle(Terminal.Signal.WINCH, signal -> action.run());
    }

    @Override
    public void close() throws IOException {
        try {
            terminal.close();
        } catch (IOError hungUp) {
            throw new IOException(hungUp);
        }
    }
}
