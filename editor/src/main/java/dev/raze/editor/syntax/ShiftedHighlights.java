package dev.raze.editor.syntax;

import dev.raze.editor.base.BinarySearch;
import dev.raze.editor.change.Delta;
import dev.raze.editor.text.Text;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Old colours seen through an edit, to show until the lexer catches up. Each line is worked out when it is drawn. */
final class ShiftedHighlights implements Highlights {
    record Edit(Text before, Text after, Delta delta, EditedLines editedLines) {}

    private final Highlights old;
    private final Edit edit;
    private final Map<Long, LineTokens> touched = new ConcurrentHashMap<>();

    ShiftedHighlights(Highlights old, Edit edit) {
        this.old = old;
        this.edit = edit;
    }

    @Override
    public @Nullable LineTokens line(long lineNumber) {
        if (lineNumber >= edit.after.lineCount()) {
            return null;
        }
        long oldNumber = edit.editedLines.map(lineNumber, edit.after, edit.before);
        if (oldNumber >= 0) {
            return old.line(oldNumber);
        }
        LineTokens tokens = touched.get(lineNumber);
        if (tokens == null) {
            tokens = carriedOver(edit.after.atLine(lineNumber));
            touched.put(lineNumber, tokens);
        }
        return tokens;
    }

    private LineTokens carriedOver(Text line) {
        long length = line.lineEnd() - line.lineStart();
        if (length > LineTokens.MAX_BYTES) {
            return LineTokens.PLAIN;
        }
        Token[] tokens = new Token[(int) length];
        Text source = edit.before;
        LineTokens sourceTokens = null;
        for (int i = 0; i < tokens.length; i++) {
            long origin = origin(line.lineStart() + i);
            if (sourceTokens == null || origin < source.lineStart() || origin >= source.nextLineStart()) {
                source = source.at(origin);
                LineTokens known = old.line(source.lineNumber());
                sourceTokens = known == null ? LineTokens.PLAIN : known;
            }
            tokens[i] = sourceTokens.at(origin - source.lineStart());
        }
        return new LineTokens(tokens);
    }

    /** Where a byte was before the edit. A new byte counts as the one before it. */
    private long origin(long offset) {
        Delta delta = edit.delta;
        int part = BinarySearch.first(delta.size(), index -> delta.newFrom(index) > offset) - 1;
        if (part < 0) {
            return offset;
        }
        long past = offset - delta.newTo(part);
        return past >= 0 ? delta.to(part) + past : Math.max(0, delta.from(part) - 1);
    }
}
