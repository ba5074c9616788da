package dev.raze.editor.engine.text;

import dev.raze.editor.engine.base.Progress;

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

    /** Likewise, in a text of any size. */
    public Text applyTo(Text text, Progress progress) {
        TextBuilder changed = new TextBuilder(text.length());
        boolean afterCr = false;
        for (Chunk chunk : text.chunks(0, text.length())) {
            byte[] bytes = chunk.bytes();
            int from = chunk.from();
            for (int at = from; at < chunk.to(); at++) {
                if (bytes[at] == '\r' || bytes[at] == '\n') {
                    changed.append(bytes, from, at).append(afterCr && bytes[at] == '\n' ? "" : string);
                    from = at + 1;
                }
                afterCr = bytes[at] == '\r';
            }
            changed.append(bytes, from, chunk.to());
            progress.report(0, 0);
        }
        return changed.build();
    }

    /** The ending of a line with these last two bytes. */
    static Ending of(int beforeLast, int last) {
        if (last == '\n') {
            return beforeLast == '\r' ? CRLF : LF;
        }
        return last == '\r' ? CR : NONE;
    }

    /** The ending of the line that fills a range, which is not empty. */
    static Ending ofLine(byte[] bytes, int from, int to) {
        return of(to - from > 1 ? bytes[to - 2] : 0, bytes[to - 1]);
    }

    /** Whether a byte is part of a line ending. */
    public static boolean isCrOrLf(int value) {
        return value == '\n' || value == '\r';
    }
}
