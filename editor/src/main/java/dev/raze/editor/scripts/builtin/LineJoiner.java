package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;

/** Makes the selected lines one, or joins a single line to the next, with one space where text meets text. */
final class LineJoiner {
    private final LineEdits edits;
    private final SlidingReader reader;

    /** Where the last join ended. */
    private long done = -1;

    /** Whether the line being made has any text yet. */
    private boolean hasText;

    private LineJoiner(LineEdits edits) {
        this.edits = edits;
        this.reader = edits.reader;
    }

    /** A bare cursor goes to where the lines were joined. A final line ending stays, since no line follows it. */
    static State join(State state, Args args, Context context) {
        LineEdits edits = new LineEdits(state, context);
        LineJoiner joiner = new LineJoiner(edits);
        for (LineSpan span : LineSpan.apart(state.selections(), edits.textCursor)) {
            edits.eachLine(span, line -> {
                boolean joins = line.lineNumber() < span.last() || span.first() == span.last();
                if (joins && line.nextLineStart() < line.length()) {
                    joiner.joinToNext(line);
                }
            });
        }
        Change change = edits.change();
        Delta delta = change.delta();
        Selections after = state.selections()
                .each(selection -> selection.isEmpty() && !delta.isEmpty()
                        ? Selection.at(delta.mapBefore(
                                edits.textCursor.to(selection.head()).lineEnd()))
                        : selection.map(delta));
        return state.apply(change, after.keepingScopeOf(state.selections()));
    }

    private void joinToNext(Text line) {
        long start = Math.max(done, line.lineStart());
        long from = reader.beforeBlanks(line.lineEnd(), start);
        hasText = from > start || (hasText && done >= line.lineStart());
        Text next = edits.textCursor.to(line.nextLineStart());
        done = reader.afterBlanks(next.lineStart(), next.lineEnd());
        edits.replace(from, done, hasText && done < next.lineEnd() ? " " : "");
    }
}
