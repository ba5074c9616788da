package dev.raze.editor.storage.disk;

import java.io.ByteArrayOutputStream;

/**
 * How a buffer holds the bytes that its file's charset cannot read. Most stand for themselves, since they are invalid
 * in UTF-8 too. One that UTF-8 would take for text becomes two invalid bytes: F8 plus its top two bits, and 80 plus the
 * rest.
 */
final class RawBytes {
    private static final int ESCAPE = 0xF8;

    private RawBytes() {}

    /** @param previous the raw byte just before this one, or 0 */
    static byte[] escape(int value, int previous) {
        boolean wouldJoin = isContinuation(value) && previous >= 0xC2 && previous <= 0xF4;
        return value < 0x80 || isEscape(value) || wouldJoin
                ? new byte[] {(byte) (ESCAPE | value >> 6), (byte) (0x80 | (value & 0x3F))}
                : new byte[] {(byte) value};
    }

    /** The file's bytes for a run of invalid ones, as {@link dev.raze.editor.engine.text.Utf8} decodes them. */
    static byte[] unescape(String strays) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < strays.length()) {
            int value = strays.charAt(at++) & 0xFF;
            if (isEscape(value) && at < strays.length() && isContinuation(strays.charAt(at))) {
                value = (value & 3) << 6 | (strays.charAt(at++) & 0x3F);
            }
            bytes.write(value);
        }
        return bytes.toByteArray();
    }

    static boolean isContinuation(int value) {
        return (value & 0xC0) == 0x80;
    }

    private static boolean isEscape(int value) {
        return (value & ~3) == ESCAPE;
    }
}
