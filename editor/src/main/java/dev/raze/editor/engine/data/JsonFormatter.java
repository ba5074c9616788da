package dev.raze.editor.engine.data;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.data.JsonTokens.Kind;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.List;

/** Lays JSON out with one member to a line. It edits only the space between tokens, so no token can change. */
public final class JsonFormatter {
    private static final byte[] NOTHING = {};
    private static final byte[] SPACE = {' '};

    private final Text text;
    private final String indent;
    private final Ending ending;
    private final boolean allowsTrailingCommas;
    private final Progress progress;

    public JsonFormatter(Text text, String indent, Ending ending, boolean allowsTrailingCommas, Progress progress) {
        this.text = text;
        this.indent = indent;
        this.ending = ending;
        this.allowsTrailingCommas = allowsTrailingCommas;
        this.progress = progress;
    }

    /**
     * Lays out each range, indented from the line that it starts in. JSON Lines are only checked.
     *
     * @param kept selections that the change must map exactly
     * @param isJsonLines whether even a single value is a record of JSON Lines
     * @throws DataSyntaxError if a range is not JSON
     */
    public Change format(List<Selection> ranges, Selections kept, boolean isJsonLines) {
        SlidingReader reader = new SlidingReader(text);
        EditBatcher edits = new EditBatcher(reader, kept);
        for (Selection range : ranges) {
            if (isJsonLines || startsWithRecords(tokensOf(range))) {
                JsonTokens tokens = tokensOf(range);
                while (tokens.next() != Kind.END) {
                    // Reading is checking.
                }
            } else {
                new RangeLayout(range, reader, edits).run();
            }
        }
        return edits.build();
    }

    private JsonTokens tokensOf(Selection range) {
        return new JsonTokens(text, range.from(), range.to(), allowsTrailingCommas, progress);
    }

    /** Whether the first value takes one line, and another follows. */
    private boolean startsWithRecords(JsonTokens tokens) {
        boolean hasRecord = false;
        boolean isInside = false;
        for (Kind kind; (kind = tokens.next()) != Kind.END; ) {
            if (hasRecord && kind != Kind.COMMENT) {
                return true;
            }
            if (isInside && tokens.breaks > 0) {
                return false;
            }
            isInside = tokens.depth > 0;
            hasRecord |= !isInside && kind != Kind.COMMENT;
        }
        return false;
    }

    private final class RangeLayout {
        private final JsonTokens tokens;
        private final SlidingReader reader;
        private final EditBatcher edits;
        private final boolean isWholeText;
        private final String margin;

        /** At index n, a line ending and the indentation of depth n. */
        private final List<byte[]> newLines = new ArrayList<>();

        RangeLayout(Selection range, SlidingReader reader, EditBatcher edits) {
            this.tokens = tokensOf(range);
            this.reader = reader;
            this.edits = edits;
            isWholeText = range.to() - range.from() == text.length();
            Text line = text.at(range.from());
            margin = isWholeText ? "" : reader.string(line.lineStart(), reader.indentEnd(line));
        }

        void run() {
            Kind previous = Kind.END;
            Kind previousCode = Kind.END;
            do {
                long gap = tokens.position;
                int depth = tokens.depth;
                Kind kind = tokens.next();
                if (previous != Kind.END && kind != Kind.END) {
                    replace(gap, spaceBetween(previous, previousCode, kind, Math.min(depth, tokens.depth)));
                } else if (isWholeText) {
                    replace(gap, previous != Kind.END && tokens.breaks > 0 ? newLine(0) : NOTHING);
                }
                previous = kind;
                previousCode = kind == Kind.COMMENT ? previousCode : kind;
            } while (previous != Kind.END);
        }

        private byte[] spaceBetween(Kind previous, Kind previousCode, Kind kind, int depth) {
            if (kind == Kind.COMMENT && tokens.breaks > 1) {
                return Utf8.encode(ending.string() + Utf8.decode(newLine(depth)));
            }
            if (kind == Kind.COMMENT || (previous == Kind.COMMENT && tokens.breaks > 0)) {
                return tokens.breaks > 0 ? newLine(depth) : SPACE;
            }
            if (kind == Kind.COMMA || kind == Kind.COLON || (previous == Kind.OPEN && kind == Kind.CLOSE)) {
                return NOTHING;
            }
            return previousCode == Kind.COLON ? SPACE : newLine(depth);
        }

        private byte[] newLine(int depth) {
            while (newLines.size() <= depth) {
                newLines.add(Utf8.encode(ending.string() + margin + indent.repeat(newLines.size())));
            }
            return newLines.get(depth);
        }

        private void replace(long gap, byte[] space) {
            // Reading through the batcher's reader keeps its window here, so that it copies from there.
            if (!reader.holds(gap, space) || tokens.from - gap != space.length) {
                edits.replace(gap, tokens.from).append(space);
            }
        }
    }
}
