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
    private EditedLines damage = EditedLines.ALL;

    /** The same edit by edit, or null if that is not known. */
    private @Nullable List<ShiftedHighlights.Edit> edits;

    /**
     * A highlighter that does nothing until its first request.
     *
     * @param onBetterColours runs on the background thread when lines that were asked for would now look different
     */
    public Highlighter(Language language, Runnable onBetterColours) {
        this(language, null, IncrementalLexer.Limits.USUAL, LexingThread.SHARED, onBetterColours);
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

    /** The colours for a pane that shows these lines, both included, of the text last told of. */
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

    /** Tells of an edit, an undo or a redo. */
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
        moveOn(after, edit.damage());
        if (++editsAhead > MAX_EDITS_AHEAD) {
            forgetColours();
        } else if (edits != null) {
            edits.add(edit);
            served = new ShiftedHighlights(served, edit);
        }
    }

    /** Tells of a change that has no delta, such as a reload. */
    synchronized void replaced(Text after) {
        moveOn(after, EditedLines.ALL);
        forgetColours();
    }

    private void moveOn(Text after, EditedLines more) {
        text = after;
        damage = damage.and(more);
        outdated = true;
        windows.age();
    }

    private void forgetColours() {
        served = Highlights.NONE;
        edits = null;
    }

    private record Job(Text text, EditedLines damage, List<LineRange> windows, boolean fresh) {}

    private synchronized Job take() {
        Job job = new Job(text, damage, windows.inOrder(), outdated);
        damage = EditedLines.NONE;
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

    private synchronized void rest(boolean done) {
        working = outdated || !done;
        if (working) {
            background.execute(worker);
        }
    }

    /** Takes one short turn at a time, so that edits and other buffers never wait long. */
    private final class Worker implements Runnable {
        private final @Nullable Lexer lexer;
        private final IncrementalLexer.Limits limits;
        private @Nullable IncrementalLexer painter;

        Worker(@Nullable Lexer lexer, IncrementalLexer.Limits limits) {
            this.lexer = lexer;
            this.limits = limits;
        }

        @Override
        public void run() {
            if (painter == null) {
                painter = new IncrementalLexer(lexer != null ? lexer : Lexer.of(language), limits);
            }
            Job job = take();
            if (job.fresh) {
                painter.update(job.text, job.damage);
            }
            boolean done = painter.advance(job.windows);
            if (done || job.fresh) {
                publish(painter.paint(job.windows));
            }
            rest(done);
        }
    }
}
