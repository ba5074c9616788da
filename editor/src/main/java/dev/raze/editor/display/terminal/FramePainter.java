package dev.raze.editor.display.terminal;

import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Style;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns the frame on the screen into the next one with few bytes. It stands in for Lanterna's own refresh, which copies
 * every cell each time and has other widths than the editor.
 */
final class FramePainter {
    /** Writing this many unchanged cells again costs no more than moving the cursor past them. */
    private static final int SHORT_GAP = 6;

    private static final int UNKNOWN = -1;
    private static final char JOINER = '\u200D';

    private final AnsiWriter writer;
    private @Nullable Frame shown;
    private boolean cursorVisible;
    private int cursorX = UNKNOWN;
    private int cursorY = UNKNOWN;

    FramePainter(AnsiWriter writer) {
        this.writer = writer;
    }

    /** Makes the next frame start from a cleared screen. */
    void invalidate() {
        shown = null;
    }

    void paint(Frame frame) throws IOException {
        Frame old = shown;
        if (old == null || old.width() != frame.width() || old.height() != frame.height()) {
            old = clear(frame.width(), frame.height());
        }
        BitSet changed = new BitSet();
        for (int y = 0; y < frame.height(); y++) {
            changed.set(y, !frame.sameRow(old, y));
        }
        Scroll scroll = Scroll.NONE;
        if (changed.cardinality() >= Scroll.MIN_ROWS_SAVED) {
            showCursor(false);
            scroll = shown == null ? Scroll.NONE : scroll(old, frame);
        }
        for (int y = 0; y < frame.height(); y++) {
            int source = scroll.source(y);
            if (source == Scroll.BLANK) {
                paintRow(new FrameRow(new Frame(frame.width(), 1), 0), new FrameRow(frame, y));
            } else if (source != y || changed.get(y)) {
                paintRow(new FrameRow(old, source), new FrameRow(frame, y));
            }
        }
        if (frame.cursorX() >= 0) {
            moveTo(frame.cursorX(), frame.cursorY());
        }
        showCursor(frame.cursorX() >= 0);
        shown = frame;
    }

    private Frame clear(int width, int height) throws IOException {
        shown = null;
        cursorVisible = true;
        showCursor(false);
        writer.setStyle(Style.PLAIN);
        writer.clearScreen();
        cursorY = UNKNOWN;
        return new Frame(width, height);
    }

    private Scroll scroll(Frame old, Frame frame) throws IOException {
        Scroll scroll = Scroll.between(old, frame);
        if (scroll.distance() != 0) {
            writer.setStyle(Style.PLAIN);
            writer.scrollLines(scroll.top(), scroll.bottom(), scroll.distance());
            cursorY = UNKNOWN;
        }
        return scroll;
    }

    private void paintRow(FrameRow old, FrameRow row) throws IOException {
        int from = row.nextChange(old, 0);
        if (from == row.width()) {
            return;
        }
        int end = row.endOfContent();
        int uncertain = Math.min(old.firstUncertainWidth(), row.firstUncertainWidth());
        if (uncertain < row.width()) {
            // Such a glyph may cover fewer cells than we think, or more, so nothing from there on can be kept.
            from = Math.min(from, uncertain);
            eraseFrom(from, row.y());
            write(row, from, end);
            return;
        }
        while (from < end) {
            int to = from + 1;
            int next = row.nextChange(old, to);
            while (next < end && next - to <= SHORT_GAP) {
                to = next + 1;
                next = row.nextChange(old, to);
            }
            write(row, from, to);
            from = next;
        }
        if (old.endOfContent() > end) {
            eraseFrom(end, row.y());
        }
    }

    private void write(FrameRow row, int from, int to) throws IOException {
        for (int x = from; x < to; ) {
            String glyph = row.glyph(x);
            if (FrameRow.hasUncertainWidth(glyph)) {
                x = writeUncertain(row, x);
            } else {
                int cells = row.cells(x);
                if (!glyph.isEmpty()) {
                    put(row, x, glyph, cells);
                }
                x += cells;
            }
        }
    }

    /**
     * Writes a symbol, or a whole word, into erased cells, and returns the next column to write. The terminal alone moves
     * the cursor within a word: placed by our widths, a letter would be overwritten where the terminal's are greater (GNU
     * screen), and a vowel sign would lose its letter where they are smaller (kitty).
     */
    private int writeUncertain(FrameRow row, int from) throws IOException {
        boolean word = row.hasUncertainLetter(from);
        int to = from + row.cells(from);
        while (word && row.hasUncertainLetter(to)) {
            to += row.cells(to);
        }
        // Blanks go first, so that a narrower word leaves no hole in a selection, and a wider one has the space after
        // it.
        int next = word && to < row.width() && row.glyph(to).equals(" ") ? to + 1 : to;
        for (int x = from; x < next; x++) {
            if (x < to ? showsOnBlanks(row.style(x)) : !row.style(x).equals(Style.PLAIN)) {
                put(row, x, " ", 1);
            }
        }
        moveTo(from, row.y());
        for (int x = from; x < to; x++) {
            writer.setStyle(row.style(x));
            writer.putString(row.glyph(x));
        }
        cursorX = UNKNOWN;
        if (!word && row.glyph(from).indexOf(JOINER) >= 0 && to < row.width()) {
            // Some terminals draw every part of a joined emoji.
            eraseFrom(to, row.y());
        }
        return next;
    }

    private void put(FrameRow row, int x, String glyph, int cells) throws IOException {
        moveTo(x, row.y());
        writer.setStyle(row.style(x));
        writer.putString(glyph);
        cursorX = x + cells == row.width() ? UNKNOWN : x + cells;
    }

    private static boolean showsOnBlanks(Style style) {
        return style.background() != Style.DEFAULT || style.has(Style.REVERSE);
    }

    private void eraseFrom(int x, int y) throws IOException {
        moveTo(x, y);
        writer.eraseRestOfRow();
    }

    private void moveTo(int x, int y) throws IOException {
        if (x != cursorX || y != cursorY) {
            writer.setCursorPosition(x, y);
            cursorX = x;
            cursorY = y;
        }
    }

    private void showCursor(boolean visible) throws IOException {
        if (visible != cursorVisible) {
            writer.setCursorVisible(visible);
            cursorVisible = visible;
        }
    }
}
