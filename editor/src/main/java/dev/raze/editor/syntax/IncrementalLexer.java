package dev.raze.editor.syntax;

import dev.raze.editor.syntax.Checkpoints.Checkpoint;
import dev.raze.editor.text.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lexes what the windows on a text need, and as little else as it can. It belongs to the background thread. */
final class IncrementalLexer {
    /**
     * How much is lexed. Tests make these tiny.
     *
     * @param spacing lines between checkpoints, and lines coloured beyond a window so that scrolling finds them ready
     * @param exactBytes how much of a text is lexed from its top; below that the state is guessed
     */
    record Limits(int spacing, long exactBytes) {
        static final Limits DEFAULT = new Limits(128, 8 << 20);
    }

    private static final int CHECKPOINTS_PER_TURN = 16;

    private final Lexer lexer;
    private final Limits limits;
    private final Checkpoints checkpoints;
    private Text text = Text.EMPTY;
    private Map<Long, LexedLines.LexedLine> rows = Map.of();

    IncrementalLexer(Lexer lexer, Limits limits) {
        this.lexer = lexer;
        this.limits = limits;
        this.checkpoints = new Checkpoints(limits.spacing);
    }

    /** Moves on to a new version of the text. */
    void update(Text after, EditedLines editedLines) {
        Map<Long, LexedLines.LexedLine> kept = new HashMap<>();
        for (var row : rows.entrySet()) {
            long line = editedLines.map(row.getKey(), text, after);
            if (line >= 0) {
                kept.put(line, row.getValue());
            }
        }
        rows = kept;
        checkpoints.apply(editedLines, text, after);
        text = after;
    }

    /** Lexes a bounded number of lines towards the windows. Returns true when no more lexing is needed. */
    boolean advance(List<LineRange> windows) {
        long limit = text.at(Math.min(text.length(), limits.exactBytes)).lineNumber();
        long goal = 0;
        for (LineRange window : windows) {
            // A window just past the limit may still start from a checkpoint, which then has to be right.
            if (top(window) <= limit + 4L * limits.spacing) {
                goal = Math.max(goal, Math.min(top(window), limit));
            }
        }
        for (int turn = 0; turn < CHECKPOINTS_PER_TURN && checkpoints.nextLine() <= goal; turn++) {
            int state = checkpoints.lastExact().state();
            for (long line = checkpoints.lastExact().line(); line < checkpoints.nextLine(); line++) {
                state = row(line, state).endState();
            }
            checkpoints.reached(state);
        }
        return checkpoints.nextLine() > goal;
    }

    /** The colours for windows, which must be in order. */
    LexedLines highlight(List<LineRange> windows) {
        Map<Long, LexedLines.LexedLine> painted = new HashMap<>();
        long line = -1;
        int state = Lexer.START;
        for (LineRange window : windows) {
            Checkpoint start = startFor(top(window));
            if (start.line() > line) {
                line = start.line();
                state = start.state();
            }
            for (long end = Math.min(text.lineCount(), window.last() + 1 + limits.spacing); line < end; line++) {
                LexedLines.LexedLine row = row(line, state);
                painted.put(line, row);
                state = row.endState();
            }
        }
        rows = painted;
        return new LexedLines(painted);
    }

    private long top(LineRange window) {
        return Math.max(0, window.first() - limits.spacing);
    }

    /** With no checkpoint near, guesses that no comment or string is open some lines above. */
    private Checkpoint startFor(long line) {
        Checkpoint nearest = checkpoints.above(line);
        int spacing = limits.spacing;
        return line - nearest.line() <= 4L * spacing
                ? nearest
                : new Checkpoint((line / spacing - 2) * spacing, Lexer.START, false);
    }

    private LexedLines.LexedLine row(long line, int state) {
        LexedLines.LexedLine known = rows.get(line);
        if (known != null && known.startState() == state) {
            return known;
        }
        text = text.atLine(line);
        long length = text.lineEnd() - text.lineStart();
        if (length > LineTokens.MAX_BYTES) {
            return new LexedLines.LexedLine(state, LineTokens.PLAIN, state);
        }
        try {
            String chars = text.line().string(0, length);
            Token[] tokens = new Token[chars.length()];
            Arrays.fill(tokens, Token.PLAIN);
            int next = lexer.lex(chars, state, tokens);
            return new LexedLines.LexedLine(state, LineTokens.of(chars, tokens, (int) length), next);
        } catch (RuntimeException | Error e) { // The library's lexers throw Error at input they cannot match.
            return new LexedLines.LexedLine(state, LineTokens.PLAIN, Lexer.START);
        }
    }
}
