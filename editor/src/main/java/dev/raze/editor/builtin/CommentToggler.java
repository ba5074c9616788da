package dev.raze.editor.builtin;

import dev.raze.editor.base.Failure;
import dev.raze.editor.command.Args;
import dev.raze.editor.command.Context;
import dev.raze.editor.command.Conventions;
import dev.raze.editor.command.LineEdits;
import dev.raze.editor.command.LineSpan;
import dev.raze.editor.command.State;
import dev.raze.editor.text.SlidingReader;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.Utf8;
import java.util.List;

/** Comments the selected lines out, or back in if all of them are comments. Blank lines among them are left alone. */
final class CommentToggler {
    private final LineEdits edits;
    private final SlidingReader reader;
    private final Conventions.Comment marks;
    private final byte[] open;
    private final byte[] close;

    private CommentToggler(LineEdits edits, Conventions.Comment marks) {
        this.edits = edits;
        this.reader = edits.reader;
        this.marks = marks;
        open = Utf8.encode(marks.open());
        close = Utf8.encode(marks.close());
    }

    static State toggle(State state, Args args, Context context) {
        Conventions.Comment marks = state.conventions().comment();
        marks = marks != null
                ? marks
                : Conventions.Comment.of(state.conventions().language());
        if (marks == null) {
            throw new Failure("no comment marks are known for this text; set them with comment-with");
        }
        LineEdits edits = new LineEdits(state, context);
        new CommentToggler(edits, marks).toggle(LineSpan.joined(state.selections(), edits.textCursor));
        return edits.apply();
    }

    /**
     * What the lines of a span have in common, leaving out the blank ones.
     *
     * @param margin the bytes in their least indentation
     */
    private record CommentStats(boolean blank, boolean commented, long margin) {}

    private void toggle(List<LineSpan> spans) {
        List<CommentStats> surveys = spans.stream().map(this::statsOf).toList();
        boolean blank = surveys.stream().allMatch(CommentStats::blank);
        boolean commented = !blank && surveys.stream().allMatch(CommentStats::commented);
        for (int i = 0; i < spans.size(); i++) {
            long margin = surveys.get(i).margin;
            edits.eachLine(spans.get(i), line -> {
                if (blank) {
                    comment(line, line.lineEnd());
                } else if (commented && !isBlank(line)) {
                    uncomment(line);
                } else if (!isBlank(line)) {
                    comment(line, line.lineStart() + margin);
                }
            });
        }
    }

    private CommentStats statsOf(LineSpan span) {
        CommentStats statsOf = new CommentStats(true, true, Long.MAX_VALUE);
        for (long number = span.first(); number <= span.last(); number++) {
            Text line = edits.textCursor.toLine(number);
            if (!isBlank(line)) {
                long margin = Math.min(statsOf.margin, reader.indentEnd(line) - line.lineStart());
                statsOf = new CommentStats(false, statsOf.commented && isComment(line), margin);
            }
        }
        return statsOf;
    }

    private boolean isBlank(Text line) {
        return reader.indentEnd(line) == line.lineEnd();
    }

    private boolean isComment(Text line) {
        long start = reader.indentEnd(line);
        long closeStart = closeStart(line);
        return closeStart >= start + open.length && reader.holds(start, open) && reader.holds(closeStart, close);
    }

    private long closeStart(Text line) {
        return close.length == 0
                ? line.lineEnd()
                : reader.beforeBlanks(line.lineEnd(), line.lineEnd() - SlidingReader.LONGEST_RUN) - close.length;
    }

    private void comment(Text line, long at) {
        edits.replace(at, at, marks.open() + " ");
        if (close.length > 0) {
            edits.replace(line.lineEnd(), line.lineEnd(), " " + marks.close());
        }
    }

    private void uncomment(Text line) {
        long start = reader.indentEnd(line);
        long closeStart = closeStart(line);
        long from = start + open.length;
        from += from < closeStart && reader.at(from) == ' ' ? 1 : 0;
        edits.replace(start, from, "");
        if (close.length > 0) {
            long to = closeStart > from && reader.at(closeStart - 1) == ' ' ? closeStart - 1 : closeStart;
            edits.replace(to, closeStart + close.length, "");
        }
    }
}
