package dev.raze.editor.storage.state;

/** Keeps any string on one line of a stored file. */
public final class LineEscapes {
    private LineEscapes() {}

    public static String escape(String text) {
        return text.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
    }

    public static String unescape(String line) {
        return line.replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
    }
}
