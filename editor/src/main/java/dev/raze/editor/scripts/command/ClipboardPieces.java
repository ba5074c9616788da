package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.raz.Dir;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the copied pieces of a {@link State} mean as one text, and to several cursors. */
public final class ClipboardPieces {
    private ClipboardPieces() {}

    /** The pieces as one text, each on a line of its own: what other programs should be given. */
    public static Text joined(List<Text> pieces, Ending ending) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        TextBuilder joined = new TextBuilder();
        String separator = "";
        for (Text piece : pieces) {
            joined.append(separator).append(piece, 0, piece.length());
            separator = endsLine(piece) ? "" : ending.string();
        }
        return joined.build();
    }

    /** Lines that were copied with nothing selected. They are pasted above the cursor's line, not into it. */
    public static List<Text> ofWholeLines(List<Text> lines) {
        return new WholeLines(List.copyOf(lines));
    }

    /** Several lines of one selection, with the indentation of the first, which the selection may have left out. */
    public static List<Text> ofIndented(Text piece, String margin) {
        return new Indented(piece, margin);
    }

    /** The indentation of the line in which the copied text began, if that is known. */
    public static @Nullable String margin(List<Text> pieces) {
        return pieces instanceof Indented indented ? indented.margin : null;
    }

    public static boolean holdsWholeLines(List<Text> pieces) {
        return pieces instanceof WholeLines;
    }

    /** A text for each cursor: a piece or a line each if the numbers agree, or else everything. */
    public static List<Text> spread(List<Text> pieces, int cursors, Ending ending) {
        if (pieces.size() == cursors) {
            return pieces;
        }
        Text whole = joined(pieces, ending);
        if (cursors == 1 || holdsWholeLines(pieces) || whole.lineCount() - (endsLine(whole) ? 1 : 0) != cursors) {
            return Collections.nCopies(cursors, whole);
        }
        List<Text> lines = new ArrayList<>();
        for (Text line = whole; lines.size() < cursors; ) {
            line = line.atLine(lines.size());
            lines.add(line.slice(line.lineStart(), line.lineEnd()));
        }
        return lines;
    }

    private static boolean endsLine(Text text) {
        return text.at(text.length()).peek(Dir.LEFT) == '\n';
    }

    private static final class WholeLines extends AbstractList<Text> {
        private final List<Text> lines;

        WholeLines(List<Text> lines) {
            this.lines = lines;
        }

        @Override
        public Text get(int index) {
            return lines.get(index);
        }

        @Override
        public int size() {
            return lines.size();
        }
    }

    private static final class Indented extends AbstractList<Text> {
        private final Text piece;
        private final String margin;

        Indented(Text piece, String margin) {
            this.piece = piece;
            this.margin = margin;
        }

        @Override
        public Text get(int index) {
            return List.of(piece).get(index);
        }

        @Override
        public int size() {
            return 1;
        }
    }
}
