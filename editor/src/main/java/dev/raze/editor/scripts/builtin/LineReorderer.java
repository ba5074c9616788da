package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Puts the selected lines, or all of them, in another order. Each takes its own ending along. */
final class LineReorderer {
    private static final byte[] LINE_FEED = {'\n'};

    private final TextCursor textCursor;
    private final SlidingReader reader;
    private final Progress progress;

    private LineReorderer(State state, Context context) {
        textCursor = new TextCursor(state, context);
        reader = new SlidingReader(state.text());
        progress = context.progress();
    }

    interface Order {
        void write(LineReorderer reorderer, LineSpan span, Output out);
    }

    static Command.Behaviour by(Order order) {
        return (state, args, context) -> new LineReorderer(state, context).apply(state, order);
    }

    void sorted(LineSpan span, Output out) {
        if (span.next() - span.start() + (span.last() - span.first()) * PackedLines.OVERHEAD < SortableLine.budget()) {
            new PackedLines(textCursor.here(), span, progress).writeSorted(out);
            return;
        }
        LineSorter sorter = new LineSorter(SortableLine.budget(), progress);
        for (long number = span.first(); number <= span.last(); number++) {
            sorter.add(row(number));
        }
        sorter.drainTo(out);
    }

    void reversed(LineSpan span, Consumer<SortableLine> out) {
        for (long number = span.last(); number >= span.first(); number--) {
            out.accept(row(number));
        }
    }

    /** A cursor in the line of the last {@link #row}. */
    Text lastRead() {
        return textCursor.here();
    }

    SortableLine row(long number) {
        return SortableLine.of(textCursor.toLine(number), reader);
    }

    /** The new lines are selected if the old ones were. A bare cursor keeps its line number. */
    private State apply(State state, Order order) {
        Change.Builder builder = Change.on(state.text());
        List<Selection> after = new ArrayList<>();
        for (LineSpan span : LineSpan.selectedOrAll(state, textCursor)) {
            long start = builder.shifted(span.start());
            if (span.first() < span.last()) {
                Output output = new Output(span, state.conventions().ending());
                order.write(this, span, output);
                Text lines = output.text();
                if (!lines.sameBytes(textCursor.here().slice(span.start(), span.next()))) {
                    builder.replace(span.start(), span.next(), lines);
                }
            }
            after.add(Selection.of(start, builder.shifted(span.next())));
        }
        Change change = builder.build();
        if (change.delta().isEmpty()) {
            return state;
        }
        if (state.selections().isScope()) {
            return state.apply(change, Selections.of(after, after.size() - 1));
        }
        long line = Math.min(state.text().lineNumber(), change.after().lineCount() - 1);
        return state.apply(change, Selections.at(change.after().atLine(line).offset()));
    }

    /** Writes rows. If the last line had no ending it gets one, and the row that comes last goes without. */
    final class Output implements Consumer<SortableLine> {
        private final LineSpan span;
        private final Ending usual;
        private final TextBuilder lines;
        private Ending owed = Ending.NONE;

        Output(LineSpan span, Ending usual) {
            this.span = span;
            this.usual = usual;
            lines = new TextBuilder(span.next() - span.start());
        }

        @Override
        public void accept(SortableLine row) {
            add(row.bytes, 0, row.bytes.length, row.ending);
        }

        void add(byte[] bytes, int from, int to, Ending ending) {
            lines.append(owed == Ending.LF ? LINE_FEED : Utf8.encode(owed.string()))
                    .append(bytes, from, to);
            owed = ending == Ending.NONE ? usual : ending;
            textCursor.tick(span.start() + lines.length());
        }

        Text text() {
            return lines.append(span.isEnded() ? owed.string() : "").build();
        }
    }
}
