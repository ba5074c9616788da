package dev.raze.editor.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;

/**
 * The kind and width of each code point. They come from our own table, not the JDK's, so that a script gives the same
 * bytes on every Java. ASCII text never loads the table.
 */
final class Unicode {
    private static final GraphemeKind[] KINDS = GraphemeKind.values();
    private static final int HANGUL_FIRST = 0xAC00;
    private static final int HANGUL_FINALS = 28;

    private Unicode() {}

    static GraphemeKind kind(int codePoint) {
        if (codePoint < 0x80) {
            return codePoint < ' ' || codePoint == 0x7F ? GraphemeKind.CONTROL : GraphemeKind.OTHER;
        }
        GraphemeKind kind = KINDS[Table.entry(codePoint) >> 2];
        return kind == GraphemeKind.LVT && (codePoint - HANGUL_FIRST) % HANGUL_FINALS == 0 ? GraphemeKind.LV : kind;
    }

    /** 0, 1 or 2 cells. */
    static int width(int codePoint) {
        return codePoint < 0x80 ? 1 : Table.entry(codePoint) & 3;
    }

    /** Reads unicode.txt, where each line starts a range: its first code point in hex, its width, and its kind. */
    private static final class Table {
        /** The planes above these hold only a few ranges, and no text of any length. */
        private static final byte[] LOW_PLANES = new byte[0x20000];

        private static final int[] STARTS;
        private static final byte[] ENTRIES;

        static {
            String[] lines = read().split("\n", 0);
            STARTS = new int[lines.length];
            ENTRIES = new byte[lines.length];
            int end = LOW_PLANES.length;
            for (int i = lines.length - 1; i >= 0 && lines[i].charAt(0) != '#'; i--) {
                int space = lines[i].indexOf(' ');
                STARTS[i] = Integer.parseInt(lines[i], 0, space, 16);
                int width = lines[i].charAt(space + 1) - '0';
                ENTRIES[i] = (byte) (code(GraphemeKind.valueOf(lines[i].substring(space + 3))) << 2 | width);
                if (STARTS[i] < end) {
                    Arrays.fill(LOW_PLANES, STARTS[i], end, ENTRIES[i]);
                    end = STARTS[i];
                }
            }
        }

        static int entry(int codePoint) {
            if (codePoint < LOW_PLANES.length) {
                return LOW_PLANES[codePoint];
            }
            int found = Arrays.binarySearch(STARTS, codePoint);
            return ENTRIES[found >= 0 ? found : -found - 2];
        }

        @SuppressWarnings("EnumOrdinal") // The number never leaves this class.
        private static int code(GraphemeKind kind) {
            return kind.ordinal();
        }

        private static String read() {
            try (InputStream in = Objects.requireNonNull(Unicode.class.getResourceAsStream("unicode.txt"))) {
                return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
