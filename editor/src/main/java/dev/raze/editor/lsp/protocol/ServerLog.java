package dev.raze.editor.lsp.protocol;

import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.io.InputStream;

/** The last of what a server has logged and what has become of it. Any thread may use it. */
public final class ServerLog {
    private static final int KEPT_CHARS = 1 << 18;

    /** The pause after each read of the error stream, so that a flood there costs the editor next to nothing. */
    private static final int PAUSE_MILLIS = 10;

    private final StringBuilder text = new StringBuilder();

    public synchronized void line(String line) {
        append((text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : "\n") + line + "\n");
    }

    /** Logs a server's error stream until that ends. */
    void copy(InputStream errors) {
        byte[] block = new byte[1 << 16];
        try (errors) {
            for (int count = errors.read(block); count >= 0; count = errors.read(block)) {
                append(Utf8.decode(block, 0, count));
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (IOException | InterruptedException ended) {
            // The process is gone.
        }
    }

    synchronized void append(String more) {
        text.append(more, Math.max(0, more.length() - KEPT_CHARS), more.length());
        if (text.length() > 2 * KEPT_CHARS) {
            text.delete(0, text.length() - KEPT_CHARS);
        }
    }

    @Override
    public synchronized String toString() {
        return text.toString();
    }
}
