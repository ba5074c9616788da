package dev.raze.editor.lsp.protocol;

/** The last of what a server has logged and what has become of it. Any thread may use it. */
public final class ServerLog {
    private static final int KEPT_CHARS = 1 << 18;

    private final StringBuilder text = new StringBuilder();

    public synchronized void line(String line) {
        append((text.isEmpty() || text.charAt(text.length() - 1) == '\n' ? "" : "\n") + line + "\n");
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
