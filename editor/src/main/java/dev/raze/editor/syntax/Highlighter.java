package dev.raze.editor.syntax;

import dev.raze.editor.change.Delta;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Colours one buffer. Its methods return at once with the best colours so far, while a background thread loads the
 * lexer and works out better ones. It needs no closing.
 */
public final class Highlighter {
    /** If the lexer falls further behind than this, the old colours are not worth shifting. */
    private static final int MAX_EDITS_AHEAD = 200;

    private final Language language;
    private final Runnable onBetterColours;
    private final Executor background;
    private final Worker worker;

    // Guarded by this, which is never held while lexing.
    private final VisibleRanges windows = new VisibleRanges();
    private Text text = Text.EMPTY;
    private Highlights served = Highlights.NONE;
    private int editsAhead;
    private boolean working;
    private boolean outdated;

    /** What has happened since the worker last took the text. */
    private EditedLines editedLines = EditedLines.ALL;

    /** The same changes as single edits, or null if they are not known. */
    private @Nullable List<ShiftedHighlights.Edit> edits;

    /**
     * A highlighter that does nothing until its first request.
     *
     * @param onBetterColours runs on the background thread when lines that were asked for would now look different
     */
    public Highlighter(Language language, Runnable onBetterColours) {
        this(language, null, IncrementalLexer.Limits.DEFAULT, LexingThread.SHARED, onBetterColours);
    }

    Highlighter(
            Language language,
            @Nullable Lexer lexer,
            IncrementalLexer.Limits limits,
            Executor background,
            Runnable onBetterColours) {
        this.language = language;
        this.background = background;
        this.onBetterColours = onBetterColours;
        this.worker = new Worker(lexer, limits);
    }

    public Language language() {
        return language;
    }

    /** The colours for a pane that shows these lines, both included, of the latest text. */
    public synchronized Highlights request(Text shown, long firstLine, long lastLine) {
        if (shown.length() != text.length() || shown.lineCount() != text.lineCount()) {
            replaced(shown);
        }
        text = shown;
        outdated |= windows.add(new LineRange(Math.max(0, firstLine), Math.min(lastLine, shown.lineCount())));
        if (outdated && !working && language != Language.PLAIN) {
            working = true;
            background.execute(worker);
        }
        return served;
    }

    /** The best colours so far. Unlike {@link #request}, it starts no work. */
    public synchronized Highlights current() {
        return served;
    }

    /** Reports an edit, an undo or a redo. */
    public synchronized void edited(Text after, Delta delta) {
        if (delta.isEmpty()) {
            return;
        }
        long growth = delta.newTo(delta.size() - 1) - delta.to(delta.size() - 1);
        if (text.length() + growth != after.length() || language == Language.PLAIN) {
            replaced(after);
            return;
        }
        var edit = new ShiftedHighlights.Edit(text, after, delta, EditedLines.of(text, delta));
        advanceTo(after, edit.editedLines());
        if (++editsAhead > MAX_EDITS_AHEAD) {
            forgetColours();
        } else if (edits != null) {
            edits.add(edit);
            served = new ShiftedHighlights(served, edit);
        }
    }

    /** Reports a change that has no delta, such as a reload. */
    synchronized void replaced(Text after) {
        advanceTo(after, EditedLines.ALL);
        forgetColours();
    }

    private void advanceTo(Text after, EditedLines more) {
        text = after;
        editedLines = editedLines.and(more);
        outdated = true;
        windows.dropStale();
    }

    private void forgetColours() {
        served = Highlights.NONE;
        edits = null;
    }

    private record LexingRequest(Text text, EditedLines editedLines, List<LineRange> windows, boolean fresh) {}

    private synchronized LexingRequest takeRequest() {
        LexingRequest job = new LexingRequest(text, editedLines, windows.inOrder(), outdated);
        editedLines = EditedLines.NONE;
        edits = new ArrayList<>();
        outdated = false;
        return job;
    }

    private void publish(LexedLines lexed) {
        Highlights old;
        Highlights better = lexed;
        List<LineRange> shown;
        synchronized (this) {
            if (edits == null) {
                return;
            }
            for (ShiftedHighlights.Edit edit : edits) {
                better = new ShiftedHighlights(better, edit);
            }
            old = served;
            served = better;
            editsAhead = edits.size();
            shown = windows.inOrder();
        }
        if (VisibleRanges.differ(shown, old, better)) {
            onBetterColours.run();
        }
    }

    private synchronized void endTurn(boolean done) {
        working = outdated || !done;
        if (working) {
            background.execute(worker);
        }
    }

    /** Lexes in short turns, so that edits and other buffers never wait long. */
    private final class Worker implements Runnable {
        private final @Nullable Lexer lexer;
        private final IncrementalLexer.Limits limits;
        private @Nullable IncrementalLexer incrementalLexer;

        Worker(@Nullable Lexer lexer, IncrementalLexer.Limits limits) {
            this.lexer = lexer;
            this.limits = limits;
        }

        @Override
        public void run() {
            if (incrementalLexer == null) {
                incrementalLexer = new IncrementalLexer(lexer != null ? lexer : Lexer.of(language), limits);
            }
            LexingRequest job = takeRequest();
            if (job.fresh) {
                incrementalLexer.update(job.text, job.editedLines);
            }
            boolean done = incrementalLexer.advance(job.windows);
            if (done || job.fresh) {
                publish(incrementalLexer.highlight(job.windows));
            }
            endTurn(done);
        }
    }
}
