package dev.raze.editor.features.run;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;

/** What a program counts when it gives a column. They differ after a tab or a character outside ASCII. */
enum ColumnUnit {
    /** As rustc and most others count. */
    CODE_POINTS,
    /** As gcc counts: the cells of a terminal. */
    CELLS,
    /** As clang counts. */
    BYTES,
    /** As tsc counts, and javac for its caret. */
    UTF_16,
    /** As javac counts for Maven. */
    UTF_16_WITH_TAB_STOPS;

    private static final int TAB_WIDTH = 8;
    private static final int MOST_BYTES_IN_UNIT = 4;

    /** The offset that is {@code count} units into the cursor's line, or else the end of that line. */
    long offsetIn(Text text, long count) {
        long offset = text.lineStart();
        if (this == CELLS) {
            return offset + text.line().spotAtColumn(count, TAB_WIDTH).offset();
        }
        String line = text.string(offset, Math.min(text.lineEnd(), offset + count * MOST_BYTES_IN_UNIT));
        long counted = 0;
        for (int at = 0; at < line.length() && counted < count; at = line.offsetByCodePoints(at, 1)) {
            int codePoint = line.codePointAt(at);
            offset += Utf8.length(codePoint);
            counted += unitsIn(codePoint, counted);
        }
        return offset;
    }

    private long unitsIn(int codePoint, long column) {
        if (this == UTF_16_WITH_TAB_STOPS && codePoint == '\t') {
            return TAB_WIDTH - column % TAB_WIDTH;
        }
        return this == CODE_POINTS ? 1 : this == BYTES ? Utf8.length(codePoint) : Character.charCount(codePoint);
    }
}
