package dev.raze.editor.storage.disk;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. */
final class FileStart {
    /** As far as git looks for a NUL. */
    static final int SAMPLE = 8000;

    /** Chinese in UTF-16 hardly ever begins with this many bytes that are text in UTF-8 too. */
    private static final int UNLIKELY_IN_UTF16 = 10;

    private final byte[] head;
    private final int length;

    FileStart(byte[] head, int length) {
        this.head = head;
        this.length = Math.min(length, SAMPLE);
    }

    /** Null if it takes the whole file to choose between UTF-8 and a legacy charset. */
    @Nullable
    Encoding certain() {
        Encoding wide = wide();
        if (wide != null) {
            return wide;
        }
        if (startsWith(0xEF, 0xBB, 0xBF)) {
            return new Encoding(StandardCharsets.UTF_8, true);
        }
        return hasNul() ? Encoding.UTF_8 : null;
    }

    /** The user names the charset; the file still says whether it has a mark, and which way round "UTF-16" is. */
    Encoding forcedTo(Encoding forced) {
        Encoding wide = wide();
        if (forced.bom() && wide != null && wide.unit() == forced.unit()) {
            return wide;
        }
        if (!forced.charset().name().startsWith("UTF-")) {
            return forced;
        }
        Encoding marked = new Encoding(forced.charset(), true);
        byte[] mark = marked.mark();
        boolean present = length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
        return new Encoding(forced.charset(), present);
    }

    boolean isBinary() {
        Encoding wide = hasNul() ? wide() : Encoding.UTF_8;
        return wide == null || (wide.unit() == 2 && hasNulUnit());
    }

    private @Nullable Encoding wide() {
        if (startsWith(0xFF, 0xFE, 0, 0) && isUtf32(3)) {
            return new Encoding(Charset.forName("UTF-32LE"), true);
        }
        if (startsWith(0, 0, 0xFE, 0xFF) && isUtf32(0)) {
            return new Encoding(Charset.forName("UTF-32BE"), true);
        }
        if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
            return new Encoding(startsWith(0xFF) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, true);
        }
        if (!hasNul() || startsAsUtf8()) {
            return null;
        }
        for (String name : List.of("UTF-32LE", "UTF-32BE")) {
            if (length >= 8 && isUtf32(name.endsWith("LE") ? 3 : 0) && isPlainText(length, Charset.forName(name))) {
                return new Encoding(Charset.forName(name), false);
            }
        }
        int little = latinUnits(1);
        int big = latinUnits(0);
        if (Math.max(little, big) < 2 || Math.max(little, big) * 16 < length) {
            return null;
        }
        return new Encoding(little >= big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, false);
    }

    /**
     * How many units are Latin-1 when read as UTF-16, or 0 if that reading is not plain text.
     *
     * @param high which byte of a unit is the high one
     */
    private int latinUnits(int high) {
        int latin = 0;
        int asciiPairs = 0;
        int otherSide = 0;
        boolean expectsLow = false;
        for (int at = 0; at + 1 < length; at += 2) {
            char unit = (char) ((head[at + high] & 0xFF) << 8 | (head[at + 1 - high] & 0xFF));
            if (isControl(unit) || Character.isLowSurrogate(unit) != expectsLow) {
                return 0;
            }
            expectsLow = Character.isHighSurrogate(unit);
            latin += unit < 0x100 ? 1 : 0;
            otherSide += (unit & 0xFF) == 0 ? 1 : 0;
            asciiPairs += head[at] >= ' ' && head[at + 1] >= ' ' ? 1 : 0;
        }
        // Words with a NUL after each, as from find -print0, have NULs on both sides or little but pairs of letters.
        boolean words = otherSide * 4 > latin || (asciiPairs >= latin && latin + asciiPairs + otherSide == length / 2);
        return words ? 0 : latin;
    }

    /** Whether UTF-16 only follows some lines of UTF-8, as PowerShell's {@code >>} leaves it. */
    private boolean startsAsUtf8() {
        int nul = 0;
        while (head[nul] != 0) {
            nul++;
        }
        // The byte before the NUL is the low half of the first unit, and a byte order mark may come before that.
        int end = nul >= 3 && head[nul - 3] == (byte) 0xFF && head[nul - 2] == (byte) 0xFE ? nul - 3 : nul - 1;
        return end > 1
                && (end >= UNLIKELY_IN_UTF16 || head[end - 1] == '\n')
                && isPlainText(end, StandardCharsets.UTF_8);
    }

    private boolean isPlainText(int end, Charset charset) {
        return new String(head, 0, end, charset)
                .codePoints()
                .noneMatch(c -> isControl(c) || c == 0xFFFD || Character.getType(c) == Character.SURROGATE);
    }

    private static boolean isControl(int c) {
        return c < ' ' && "\t\n\f\r\033".indexOf(c) < 0;
    }

    private boolean isUtf32(int high) {
        for (int at = high; at < length; at += 4) {
            if (head[at] != 0) {
                return false;
            }
        }
        return length % 4 == 0;
    }

    private boolean hasNul() {
        for (int at = 0; at < length; at++) {
            if (head[at] == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean hasNulUnit() {
        for (int at = 0; at + 1 < length; at += 2) {
            if (head[at] == 0 && head[at + 1] == 0) {
                return true;
            }
        }
        return false;
    }

    private boolean startsWith(int... bytes) {
        for (int at = 0; at < bytes.length; at++) {
            if (at >= length || (head[at] & 0xFF) != bytes[at]) {
                return false;
            }
        }
        return true;
    }
}
