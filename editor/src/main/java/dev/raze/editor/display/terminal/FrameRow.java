package dev.raze.editor.display.terminal;

import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Style;

/** One row of a frame. A search that finds nothing returns the row's width. */
record FrameRow(Frame frame, int y) {
    /** Whether terminals disagree on a glyph's width: all but plain alphabets, box drawing, kana, Han and Hangul. */
    static boolean hasUncertainWidth(String glyph) {
        if (glyph.length() != 1) {
            return !glyph.isEmpty();
        }
        char c = glyph.charAt(0);
        boolean agreed = (c < 0x300 && c != 0xAD)
                || (c >= 0x370 && c <= 0x482)
                || (c >= 0x2500 && c <= 0x259F)
                || (c >= 0x3041 && c <= 0x3096)
                || (c >= 0x30A0 && c <= 0x30FF)
                || (c >= 0x4E00 && c <= 0x9FFF)
                || (c >= 0xAC00 && c <= 0xD7A3);
        return !agreed;
    }

    int width() {
        return frame.width();
    }

    String glyph(int x) {
        return frame.glyph(x, y);
    }

    Style style(int x) {
        return frame.style(x, y);
    }

    /** Whether a letter or vowel sign of uncertain width starts in this column, which may be past the last. */
    boolean hasUncertainLetter(int x) {
        if (x >= width() || !hasUncertainWidth(glyph(x))) {
            return false;
        }
        int first = glyph(x).codePointAt(0);
        return Character.isLetter(first) || Character.getType(first) == Character.COMBINING_SPACING_MARK;
    }

    int cells(int x) {
        int end = x + 1;
        while (end < width() && glyph(end).isEmpty()) {
            end++;
        }
        return end - x;
    }

    /** The first cell from {@code x} on that differs in the other row. */
    int nextChange(FrameRow other, int x) {
        while (x < width() && glyph(x).equals(other.glyph(x)) && style(x).equals(other.style(x))) {
            x++;
        }
        return x;
    }

    int firstUncertainWidth() {
        int x = 0;
        while (x < width() && !hasUncertainWidth(glyph(x))) {
            x++;
        }
        return x;
    }

    /** The column where the trailing unstyled blanks begin. */
    int endOfContent() {
        int x = width();
        while (x > 0 && glyph(x - 1).equals(" ") && style(x - 1).equals(Style.PLAIN)) {
            x--;
        }
        return x;
    }
}
