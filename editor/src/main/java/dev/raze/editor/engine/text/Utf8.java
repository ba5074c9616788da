package dev.raze.editor.engine.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * UTF-8 that loses nothing. A byte that is not part of a valid sequence stands for itself as one of the lone surrogates
 * U+DC80 to U+DCFF, which valid text never holds.
 */
public final class Utf8 {
    private static final int STRAY_BASE = 0xDC00;

    private Utf8() {}

    /** Whether a code point stands for an invalid byte, which is then its low eight bits. */
    public static boolean isStray(int codePoint) {
        return codePoint >= STRAY_BASE + 0x80 && codePoint <= STRAY_BASE + 0xFF;
    }

    /** How many bytes a code point takes. */
    public static int length(int codePoint) {
        if (codePoint < 0x80 || isStray(codePoint)) {
            return 1;
        }
        return codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int from, int to) {
        String quick = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (quick.indexOf('\uFFFD') < 0) {
            return quick;
        }
        LineBytes source = LineBytes.of(bytes, from, to);
        StringBuilder exact = new StringBuilder(to - from);
        for (int at = 0; at < source.length; ) {
            int codePoint = codePointAt(source, at);
            exact.appendCodePoint(codePoint);
            at += length(codePoint);
        }
        return exact.toString();
    }

    public static byte[] encode(String text) {
        ByteArrayOutputStream bytes = null;
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            if (isStray(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
                bytes = bytes == null ? new ByteArrayOutputStream() : bytes;
                bytes.writeBytes(text.substring(done, i).getBytes(StandardCharsets.UTF_8));
                bytes.write(text.charAt(i));
                done = i + 1;
            }
        }
        byte[] rest = text.substring(done).getBytes(StandardCharsets.UTF_8);
        if (bytes == null) {
            return rest;
        }
        bytes.writeBytes(rest);
        return bytes.toByteArray();
    }

    static int codePointAt(LineBytes bytes, long position) {
        int lead = bytes.at(position);
        if (lead < 0x80) {
            return lead;
        }
        int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
        if (lead < 0xC2 || lead > 0xF4 || position + length > bytes.length) {
            return STRAY_BASE + lead;
        }
        int codePoint = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            int next = bytes.at(position + i);
            if (!continues(next)) {
                return STRAY_BASE + lead;
            }
            codePoint = codePoint << 6 | (next & 0x3F);
        }
        boolean surrogate = codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
        boolean valid = !surrogate && codePoint <= Character.MAX_CODE_POINT && length(codePoint) == length;
        return valid ? codePoint : STRAY_BASE + lead;
    }

    /** Where the code point that holds a byte starts. */
    static long startOf(LineBytes bytes, long position) {
        long lead = position;
        while (lead > 0 && position - lead < 3 && continues(bytes.at(lead))) {
            lead--;
        }
        return lead < position && lead + length(codePointAt(bytes, lead)) > position ? lead : position;
    }

    /** Whether a byte can only be a later one of a sequence. */
    public static boolean continues(int value) {
        return (value & 0xC0) == 0x80;
    }
}
