package dev.raze.editor.display.view;

import java.util.Arrays;

/**
 * One screenful of cells. A cell holds one printable grapheme cluster; the further cells of a wide one hold the empty
 * string. A frame is filled once, then handed to the terminal and never changed again.
 */
public final class Frame {
    private final int width;
    private final int height;
    private final String[] glyphs;
    private final Style[] styles;
    private int cursorX = -1;
    private int cursorY = -1;

    public Frame(int width, int height) {
        this.width = width;
        this.height = height;
        glyphs = new String[width * height];
        styles = new Style[width * height];
        Arrays.fill(glyphs, " ");
        Arrays.fill(styles, Style.PLAIN);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public String glyph(int x, int y) {
        return glyphs[y * width + x];
    }

    public Style style(int x, int y) {
        return styles[y * width + x];
    }

    /** The cursor's column, or -1 if it is hidden. */
    public int cursorX() {
        return cursorX;
    }

    public int cursorY() {
        return cursorY;
    }

    /** Whether a row is the same in another frame of this size. */
    public boolean sameRow(Frame other, int y) {
        int from = y * width;
        int to = from + width;
        return Arrays.equals(glyphs, from, to, other.glyphs, from, to)
                && Arrays.equals(styles, from, to, other.styles, from, to);
    }

    /** A row's text, without its styles. */
    public String row(int y) {
        return String.join("", Arrays.asList(glyphs).subList(y * width, (y + 1) * width));
    }

    /** Puts a glyph, if it fits. A wide glyph that loses any of its cells is blanked. */
    public void put(int x, int y, String glyph, int cells, Style style) {
        if (x < 0 || y < 0 || x + cells > width || y >= height) {
            return;
        }
        int at = y * width + x;
        if (glyphs[at].isEmpty()) {
            int start = at - 1;
            while (glyphs[start].isEmpty()) {
                start--;
            }
            Arrays.fill(glyphs, start, at, " ");
        }
        for (int after = at + cells; after < glyphs.length && glyphs[after].isEmpty(); after++) {
            glyphs[after] = " ";
        }
        for (int i = 0; i < cells; i++) {
            glyphs[at + i] = i == 0 ? glyph : "";
            styles[at + i] = style;
        }
    }

    void restyle(int x, int y, Style style) {
        styles[y * width + x] = style;
    }

    /** Shows the cursor in a cell, or hides it if there is no such cell. */
    public void placeCursor(int x, int y) {
        boolean inside = x >= 0 && y >= 0 && x < width && y < height;
        cursorX = inside ? x : -1;
        cursorY = inside ? y : -1;
    }
}
