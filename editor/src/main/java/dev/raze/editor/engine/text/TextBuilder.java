package dev.raze.editor.engine.text;

import dev.raze.raz.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a text from a stream of bytes in one scan, with nothing allocated for each line. The pages of a large text go
 * to a private temporary file, so it may be larger than the heap. For one thread.
 */
public final class TextBuilder {
    private static final long HEAP_LIMIT = 8 << 20;

    /** Receives each page of copied bytes with its statistics, so that they need not be counted again. */
    public interface PageListener {
        PageListener NONE = new PageListener() {
            @Override
            public void onPage(byte[] page, int length, ByteStats stats) {}
        };

        /** No page ends between a CR and its LF, unless the text was built there. */
        void onPage(byte[] page, int length, ByteStats stats);
    }

    private final LeafSizes leaves;
    private final long jobSize;
    private final PageListener listener;

    /** What came before the last shared slice, that slice included. */
    private @Nullable Lines done;

    private final List<Run<Line>> blocks = new ArrayList<>();

    /** The pages so far of a line that is longer than a page. */
    private final List<CharLeaf> longLine = new ArrayList<>();

    private byte[] buffer = {};
    private int filled;
    private long stored;
    private long length;

    public TextBuilder() {
        this(0);
    }

    /** A builder for a job of roughly this many bytes, which several builders may share. */
    public TextBuilder(long jobSize) {
        this(jobSize, PageListener.NONE);
    }

    public TextBuilder(long jobSize, PageListener listener) {
        this(LeafSizes.STANDARD, jobSize, listener);
    }

    TextBuilder(LeafSizes leaves, long jobSize, PageListener listener) {
        this.leaves = leaves;
        this.jobSize = jobSize;
        this.listener = listener;
        if (jobSize > HEAP_LIMIT) {
            Spool.retry();
        }
    }

    /** How many bytes have been appended. */
    public long length() {
        return length;
    }

    public TextBuilder append(String string) {
        return append(Utf8.encode(string));
    }

    public TextBuilder append(byte[] bytes) {
        return append(bytes, 0, bytes.length);
    }

    public TextBuilder append(byte[] bytes, int from, int to) {
        for (int at = from; at < to; ) {
            int count = makeRoom(to - at);
            System.arraycopy(bytes, at, buffer, filled, count);
            filled += count;
            at += count;
        }
        length += to - from;
        return this;
    }

    /** Appends a range of a text. A long one is shared, in O(log n), and not copied. */
    public TextBuilder append(Text text, long from, long to) {
        if (to - from < 2L * leaves.pageSize()) {
            for (long at = from; at < to; ) {
                int count = makeRoom((int) (to - at));
                text.read(at, at + count, buffer, filled);
                filled += count;
                at += count;
            }
        } else {
            done = finish().concat(text.unfocus().slice(from, to));
        }
        length += to - from;
        return this;
    }

    /** The text so far, with the cursor at its start. Appending may go on, and later texts share with this one. */
    public Text build() {
        done = finish();
        return Text.focus(done, 0);
    }

    /** How many of the bytes wanted now fit in the buffer: at least one. */
    private int makeRoom(int wanted) {
        if (wanted <= buffer.length - filled) {
            return wanted;
        }
        if (filled == leaves.pageSize()) {
            // A CR at the very end waits, since an LF may follow.
            cut(buffer[filled - 1] == '\r' ? filled - 1 : filled);
        }
        int count = Math.min(wanted, leaves.pageSize() - filled);
        if (filled + count > buffer.length) {
            buffer = Arrays.copyOf(buffer, Math.min(leaves.pageSize(), Math.max(filled + count, 2 * filled)));
        }
        return count;
    }

    private Lines finish() {
        while (LineBreaks.afterLast(buffer, filled) > 0) {
            cut(filled);
        }
        endLine(filled);
        Lines rest = new Lines(leaves.lines().fromRuns(blocks));
        blocks.clear();
        return done == null ? rest : done.concat(rest);
    }

    /** Takes whole lines off the front of the buffer, or else a piece of a long line. */
    private void cut(int end) {
        int afterLast = longLine.isEmpty() ? LineBreaks.afterLast(buffer, end) : 0;
        int count = afterLast > 0 ? afterLast : end;
        ByteStats stats = ByteStats.of(buffer, 0, count);
        if (afterLast > 0) {
            blocks.add(new LineBlock(leaves, take(count, stats), count, stats));
        } else if (stats.endings() == 0) {
            extendLine(count, stats);
        } else {
            endLine(LineBreaks.afterNext(buffer, 0, end));
        }
    }

    private void extendLine(int count, ByteStats stats) {
        Page page = take(count, stats);
        for (int at = 0; at < count; at += leaves.longLineLeaf()) {
            longLine.add(new CharLeaf(page, at, Math.min(leaves.longLineLeaf(), count - at)));
        }
    }

    private void endLine(int count) {
        if (count > 0) {
            extendLine(count, ByteStats.of(buffer, 0, count));
        }
        Line line = Line.of(leaves.chars().fromRuns(longLine));
        blocks.add(leaves.lines().packing().pack(List.of(line)));
        longLine.clear();
    }

    private Page take(int count, ByteStats stats) {
        listener.onPage(buffer, count, stats);
        stored += count;
        boolean onHeap = Math.max(jobSize, stored) <= HEAP_LIMIT;
        Page page = onHeap ? Page.of(Arrays.copyOf(buffer, count)) : Spool.store(buffer, count);
        filled -= count;
        System.arraycopy(buffer, count, buffer, 0, filled);
        return page;
    }
}
