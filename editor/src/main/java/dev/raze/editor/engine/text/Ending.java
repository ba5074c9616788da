package dev.raze.editor.engine.text;

/** The bytes that end a line. Each line keeps its own. */
public enum Ending {
    LF("\n"),
    CRLF("\r\n"),
    CR("\r"),
    /** The last line's. */
    NONE("");

    private final String string;

    Ending(String string) {
        this.string = string;
    }

    public String string() {
        return string;
    }

    public int length() {
        return string.length();
    }

    /** Rewrites every line ending in a string as this one. */
    public String applyTo(String text) {
        String plain = text.replace("\r\n", "\n").replace('\r', '\n');
        return this == LF ? plain : plain.replace("\n", string);
    }

    /** The ending of a line with these last two bytes. */
    static Ending of(int beforeLast, int last) {
        if (last == '\n') {
            return beforeLast == '\r' ? CRLF : LF;
        }
        return last == '\r' ? CR : NONE;
    }

    /** Whether a byte is part of a line ending. */
    public static boolean isCrOrLf(int value) {
        return value == '\n' || value == '\r';
    }
}
