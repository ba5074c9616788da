package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.function.Consumer;

/** Compares two files' bytes and writes the hunks of a unified diff. As for {@code patch}, only LF ends a line. */
public final class PatchWriter {
    private final LineReader old;
    private final LineReader fresh;
    private final HunkWriter hunks;
    private final LineMatcher matcher;
    private long compared;
    private long newCompared;
    /** The first line of the old file that {@link #hunks} has not been given. */
    private long written;

    public PatchWriter(Text before, Text after, TextBuilder out, Progress progress) {
        old = new LineReader(before, '\n', progress);
        fresh = new LineReader(after, '\n', progress);
        hunks = new HunkWriter(out);
        matcher = new LineMatcher(old, fresh, this::write);
    }

    /** Compares the lines that start before two offsets, which the caller knows to correspond. */
    public void compareUpTo(long offset, long newOffset) {
        long to = offset <= compared ? compared : old.lineEnd(offset - 1, old.length);
        long newTo = newOffset <= newCompared ? newCompared : fresh.lineEnd(newOffset - 1, fresh.length);
        matcher.match(compared, to, newCompared, newTo);
        compared = to;
        newCompared = newTo;
    }

    /** Compares the remaining lines, and writes the last hunk. */
    public void finish() {
        compareUpTo(old.length, fresh.length);
        eachLine(old, written, old.length, hunks::keep);
        hunks.close();
    }

    private void write(long from, long to, long newFrom, long newTo) {
        eachLine(old, written, from, hunks::keep);
        eachLine(old, from, to, hunks::remove);
        eachLine(fresh, newFrom, newTo, hunks::add);
        written = to;
    }

    private static void eachLine(LineReader reader, long from, long to, Consumer<HunkWriter.Source> action) {
        for (long at = from; at < to; ) {
            long end = reader.lineEnd(at, to);
            byte[] line = reader.bytes(at, end);
            action.accept(out -> {
                out.append(line);
                return line[line.length - 1] == '\n';
            });
            at = end;
        }
    }
}
