package dev.raze.editor.engine.text;

import java.util.Locale;

/**
 * Steps through the grapheme clusters of a line, keeping count of bytes, characters and screen cells. Motion, seeking
 * and drawing all go through this one routine, so they cannot disagree. For one thread.
 */
public final class Clusters {
    private static final int EMOJI_STYLE = 0xFE0F;
    private static final int MOST_BYTES_DRAWN = 128;
    private static final String[] ASCII = new String[0x80];

    static {
        for (char c = 0; c < ASCII.length; c++) {
            ASCII[c] = String.valueOf(c);
        }
    }

    private final LineBytes bytes;
    private final int tabWidth;
    private long start;
    private long end;
    private long index;
    private long column;
    private int width;
    private int first;

    Clusters(LineBytes bytes, CharBoundary from, int tabWidth) {
        this.bytes = bytes;
        this.tabWidth = tabWidth;
        end = from.offset();
        index = from.index() - 1;
        column = from.column();
    }

    /** The clusters of any string, such as a file name or a message. */
    public static Clusters of(String text) {
        byte[] bytes = Utf8.encode(text);
        return new Clusters(LineBytes.of(bytes, 0, bytes.length), CharBoundary.START, 1);
    }

    /** How many cells a string takes. */
    public static int width(String text) {
        return (int) of(text).toEnd().column();
    }

    /** Goes to the next cluster. If there is none, this stands at the line's end with no width. */
    public boolean next() {
        start = end;
        column += width;
        index++;
        if (start >= bytes.length) {
            width = 0;
            return false;
        }
        first = Utf8.codePointAt(bytes, start);
        end = start + Utf8.length(first);
        if (isPlain(first) && (end == bytes.length || bytes.at(end) < 0x80)) {
            width = 1;
        } else if (first == '\t') {
            width = (int) (tabWidth - column % tabWidth);
        } else if (isEscaped()) {
            width = first < 0x80 ? 2 : Utf8.isStray(first) ? 4 : glyph().length();
        } else {
            takeRest();
        }
        return true;
    }

    /** The offset in the line where this cluster starts. */
    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    public long index() {
        return index;
    }

    public long column() {
        return column;
    }

    public int width() {
        return width;
    }

    /** Whether it is an East Asian character or an emoji, and not just several narrow letters. */
    public boolean isWide() {
        return Unicode.width(first) == 2;
    }

    public int firstCodePoint() {
        return first;
    }

    public CharBoundary spot() {
        return new CharBoundary(start, index, column);
    }

    /** Whether this is a control character or an invalid byte, whose glyph is a name in ASCII, one letter a cell. */
    public boolean isEscaped() {
        return first != '\t' && Unicode.kind(first) == GraphemeKind.CONTROL;
    }

    /** What to draw, which is always safe to send to a terminal. A tab gives one space. */
    public String glyph() {
        if (isEscaped()) {
            return escape(first);
        }
        if (end - start == 1) {
            return ASCII[first == '\t' ? ' ' : first];
        }
        // A mark with nothing to sit on gets a dotted circle, or it would join the cell before.
        StringBuilder glyph = new StringBuilder(Unicode.width(first) == 0 ? "◌" : "");
        for (long at = start; at < Math.min(end, start + MOST_BYTES_DRAWN); ) {
            int codePoint = Utf8.codePointAt(bytes, at);
            glyph.appendCodePoint(codePoint);
            at += Utf8.length(codePoint);
        }
        return glyph.toString();
    }

    /**
     * Passes a limited number of printable ASCII characters, each of one byte and one cell. It leaves the last of
     * a run to {@link #next}, since a mark may join it.
     */
    void skipPlain(long most) {
        long limit = end + Math.min(most, bytes.length - end - 1);
        long at = end;
        while (at <= limit && isPlain(bytes.at(at))) {
            at++;
        }
        long skipped = Math.max(0, at - end - 1);
        end += skipped;
        index += skipped;
        column += skipped;
    }

    CharBoundary toEnd() {
        while (next()) {
            // Stepping keeps the counts.
        }
        return spot();
    }

    /** The cluster that holds a byte, found from the nearest sure boundary. Its index and column mean nothing. */
    static Clusters holding(LineBytes bytes, long position) {
        long sure = position;
        while (sure > 0 && !isDefiniteBoundary(bytes, sure)) {
            sure--;
        }
        Clusters clusters = new Clusters(bytes, new CharBoundary(sure, 0, 0), 1);
        while (clusters.next() && clusters.end <= position) {
            // Only flags, joined emoji and conjuncts take more than one step.
        }
        return clusters;
    }

    /** Whether a cluster starts here whatever lies more than four bytes away. */
    static boolean isDefiniteBoundary(LineBytes bytes, long position) {
        if (Utf8.startOf(bytes, position) != position) {
            return false;
        }
        GraphemeKind before = Unicode.kind(Utf8.codePointAt(bytes, Utf8.startOf(bytes, position - 1)));
        GraphemeKind after = Unicode.kind(Utf8.codePointAt(bytes, position));
        return !before.alwaysJoins(after) && !before.mayJoin(after);
    }

    private void takeRest() {
        GraphemeKind last = Unicode.kind(first);
        GraphemeKind base = last;
        int joiners = 0;
        boolean linked = false;
        boolean conjunct = last == GraphemeKind.CONSONANT;
        boolean oddRegional = last == GraphemeKind.REGIONAL;
        boolean isEmoji = last == GraphemeKind.PICTOGRAPH;
        width = Math.max(1, Unicode.width(first));
        while (end < bytes.length) {
            int codePoint = Utf8.codePointAt(bytes, end);
            GraphemeKind kind = Unicode.kind(codePoint);
            boolean joinsHere = (kind == GraphemeKind.REGIONAL && oddRegional)
                    || (kind == GraphemeKind.PICTOGRAPH && base == GraphemeKind.PICTOGRAPH && joiners == 1)
                    || (kind == GraphemeKind.CONSONANT && conjunct && linked);
            if (!last.alwaysJoins(kind) && !(joinsHere && last.mayJoin(kind))) {
                return;
            }
            boolean emojiStyle = codePoint == EMOJI_STYLE && (last == GraphemeKind.PICTOGRAPH || isKeycap(first));
            if (emojiStyle) {
                width = 2;
            } else if (end - start < MOST_BYTES_DRAWN) {
                // Most terminals give each letter of a conjunct its cell, but draw an emoji's parts as one picture.
                width += Unicode.width(codePoint);
                width = isEmoji ? Math.min(2, width) : width;
            }
            oddRegional = kind == GraphemeKind.REGIONAL && !oddRegional;
            if (kind.extendsCluster()) {
                joiners += kind == GraphemeKind.JOINER ? 1 : 0;
                linked |= kind == GraphemeKind.LINKER;
                conjunct &= kind != GraphemeKind.NON_JOINER;
            } else {
                base = kind;
                joiners = 0;
                linked = false;
                conjunct = kind == GraphemeKind.CONSONANT;
            }
            last = kind;
            end += Utf8.length(codePoint);
        }
    }

    private static boolean isPlain(int codePoint) {
        return codePoint >= ' ' && codePoint < 0x7F;
    }

    private static boolean isKeycap(int codePoint) {
        return codePoint == '#' || codePoint == '*' || (codePoint >= '0' && codePoint <= '9');
    }

    private static String escape(int codePoint) {
        if (codePoint < 0x80) {
            return "^" + (char) (codePoint ^ 0x40);
        }
        boolean stray = Utf8.isStray(codePoint);
        String hex = Integer.toHexString(stray ? codePoint & 0xFF : codePoint).toUpperCase(Locale.ROOT);
        return stray ? "<" + hex + ">" : "<U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex + ">";
    }
}
