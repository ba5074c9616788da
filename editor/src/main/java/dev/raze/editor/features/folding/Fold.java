package dev.raze.editor.features.folding;

import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;

/** A block of lines that can be hidden: those after its header, up to and including its last. */
record Fold(long header, long last) {
    boolean hides(long line) {
        return line > header && line <= last;
    }

    /** Whether it starts on a cursor's line. An opening brace on a line of its own belongs to the line above. */
    boolean startsAt(Text cursor) {
        long line = cursor.lineNumber();
        return header == line
                || (header == line + 1 && startsWith(cursor.atLine(header), "{") && !startsWith(cursor, "{}[]()"));
    }

    /** Whether a cursor is in its hidden lines, or in that of its closing bracket. */
    boolean holds(Text cursor) {
        return hides(cursor.lineNumber()) || (last + 1 == cursor.lineNumber() && startsWith(cursor, ")]}"));
    }

    private static boolean startsWith(Text line, String anyOf) {
        SlidingReader reader = new SlidingReader(line);
        return anyOf.indexOf(reader.at(reader.indentEnd(line))) >= 0;
    }
}
