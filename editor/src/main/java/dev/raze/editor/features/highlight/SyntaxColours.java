package dev.raze.editor.features.highlight;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.LineTokens;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.ShownPane;

/**
 * Colours what is in view, as it is drawn. A job first loads the language, and lexes down to the view whenever that is
 * too far for a frame. Until it gets there, the colours are a guess.
 */
final class SyntaxColours implements DecorationProvider {
    /** No job lexes further than this, so that a jump in a huge file does not keep a processor busy. */
    private static final long MAX_EXACT = 64 << 20;

    private final Editor editor;

    /** How far the work on one buffer is. */
    private static final class Lexing {
        static final BufferField<Lexing> FIELD =
                BufferField.<Lexing>optional().disposedBy(lexing -> lexing.job.cancel());

        final SyntaxIndex index;
        final LatestJob job;
        boolean isLoaded;
        boolean isReported;

        Lexing(SyntaxIndex index, LatestJob job) {
            this.index = index;
            this.job = job;
        }
    }

    SyntaxColours(Editor editor) {
        this.editor = editor;
    }

    @Override
    public void prepare(ShownPane shown) {
        Buffer buffer = shown.buffer();
        SyntaxIndex index = buffer.conventions().syntax();
        Lexing lexing = buffer.find(Lexing.FIELD);
        if (lexing == null || lexing.index != index) {
            buffer.remove(Lexing.FIELD);
            lexing = new Lexing(index, editor.jobs.latest("Colouring"));
            buffer.set(Lexing.FIELD, lexing);
        }
        if (index.problem() != null && !lexing.isReported) {
            lexing.isReported = true;
            editor.messages.error("No colours: " + index.problem());
            editor.events.requestFrame(); // This frame's message is already laid out.
        }
        if (!lexing.job.isPending()
                && index.problem() == null
                && !index.language().isPlain()
                && shown.showsBuffer()) {
            catchUp(lexing, shown);
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Lexing lexing = shown.buffer().find(Lexing.FIELD);
        if (lexing == null
                || !lexing.isLoaded
                || !shown.showsBuffer()
                || !shown.buffer().settings().syntax()) {
            return Decorations.NONE;
        }
        return new Colours(lexing.index.of(shown.content().text(), Progress.NONE));
    }

    private void catchUp(Lexing lexing, ShownPane shown) {
        Text text = shown.content().text();
        boolean showsCursor = text.lineNumber() >= shown.firstLine() && text.lineNumber() <= shown.lastLine();
        long inView = showsCursor
                ? text.offset()
                : text.atLine(Math.min(shown.firstLine(), text.lineCount() - 1)).offset();
        long goal = lexing.isLoaded ? Math.min(inView, text.length() - 1) : 0;
        if (lexing.isLoaded
                && (goal > MAX_EXACT || lexing.index.of(text, Progress.NONE).kindAt(goal) != SyntaxKind.UNKNOWN)) {
            return;
        }
        // After a failure too, since index.problem() reports it, and another try would fail again.
        lexing.job.start(
                progress -> lexing.index.exact(text, progress).kindAt(goal),
                kind -> lexing.isLoaded = true,
                failure -> lexing.isLoaded = true);
    }

    private record Colours(Syntax syntax) implements Decorations {
        @Override
        public LineTokens tokens(long lineStart) {
            return offset -> syntax.tokenAt(lineStart + offset);
        }
    }
}
