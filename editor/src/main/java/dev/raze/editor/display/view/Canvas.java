package dev.raze.editor.display.view;

import dev.raze.editor.engine.text.Clusters;

/** Draws in one part of a frame, and nowhere else. All text passes through {@link Clusters}, which escapes control characters. */
record Canvas(Frame frame, Rect area, Theme theme) {
    int width() {
        return area.width();
    }

    int height() {
        return area.height();
    }

    Style style(Role role) {
        return theme.style(role);
    }

    Canvas in(Rect part) {
        return new Canvas(frame, part, theme);
    }

    Canvas row(int y) {
        return in(area.rows(y, 1));
    }

    Canvas columns(int first, int count) {
        return in(area.columns(first, count));
    }

    void fill(String glyph, Style style) {
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                put(x, y, glyph, 1, style);
            }
        }
    }

    /** Lays a style under what is drawn: its colours take the place of those of plain text. */
    void tint(Style tint) {
        Style plain = style(Role.TEXT);
        if (tint.equals(plain)) {
            return;
        }
        for (int y = area.y(); y < area.y() + height(); y++) {
            for (int x = area.x(); x < area.x() + width(); x++) {
                frame.restyle(x, y, frame.style(x, y).rebased(plain, tint));
            }
        }
    }

    /** The first column from {@code x} on where the first row is not blank, or the width. */
    int nextFilled(int x) {
        int column = x;
        while (column < width() && frame.glyph(area.x() + column, area.y()).equals(" ")) {
            column++;
        }
        return column;
    }

    /** Puts a glyph in the first row, on the background that is there. A marked cell in reverse video is left alone. */
    void overprint(int x, String glyph, Role role) {
        Style below = frame.style(area.x() + x, area.y());
        if (!below.has(Style.REVERSE)) {
            put(
                    x,
                    0,
                    glyph,
                    1,
                    new Style(
                            style(role).foreground(),
                            below.background(),
                            style(role).attributes()));
        }
    }

    /** Clears the canvas, draws a border round it, and returns the part inside. */
    Canvas bordered(Style inside) {
        Style border = new Style(
                style(Role.BORDER).foreground(),
                inside.background(),
                style(Role.BORDER).attributes());
        String rule = "─".repeat(Math.max(0, width() - 2));
        fill(" ", inside);
        columns(0, 1).fill("│", border);
        columns(width() - 1, 1).fill("│", border);
        row(0).write(0, "┌" + rule + "┐", border);
        row(height() - 1).write(0, "└" + rule + "┘", border);
        return in(area.rows(1, height() - 2).columns(1, width() - 2));
    }

    void put(int x, int y, String glyph, int cells, Style style) {
        if (y < 0 || y >= height()) {
            return;
        }
        if (x >= 0 && x + cells <= width()) {
            frame.put(area.x() + x, area.y() + y, glyph, cells, style);
        } else if (cells > 1) {
            // The part of a wide glyph that is inside shows as blanks.
            for (int i = 0; i < cells; i++) {
                put(x + i, y, " ", 1, style);
            }
        }
    }

    void put(int x, int y, Clusters cluster, Style style) {
        String glyph = cluster.glyph();
        if (cluster.isEscaped() || cluster.firstCodePoint() == '\t') {
            for (int i = 0; i < cluster.width(); i++) {
                put(x + i, y, cluster.isEscaped() ? glyph.substring(i, i + 1) : glyph, 1, style);
            }
        } else {
            put(x, y, glyph, cluster.width(), style);
        }
    }

    /** Writes in the first row, and returns the column after the text. */
    int write(int x, String text, Style style) {
        Clusters clusters = Clusters.of(text);
        while (clusters.next() && x + clusters.column() < width()) {
            put(x + (int) clusters.column(), 0, clusters, style);
        }
        return x + (int) clusters.column();
    }

    /** Writes a text whose end gives way to an ellipsis if it does not fit. */
    void writeHead(String text, Style style) {
        write(0, text, style);
        if (Clusters.width(text) > width()) {
            put(width() - 1, 0, "…", 1, style);
        }
    }

    /** Writes a text whose end matters most, such as a path: if it does not fit, its start gives way to an ellipsis. */
    int writeTail(String text, Style style) {
        int excess = Clusters.width(text) - width();
        if (excess <= 0) {
            return write(0, text, style);
        }
        write(-excess, text, style);
        put(0, 0, "…", 1, style);
        return width();
    }

    void placeCursor(int x, int y) {
        if (x >= 0 && x < width() && y >= 0 && y < height()) {
            frame.placeCursor(area.x() + x, area.y() + y);
        }
    }
}
