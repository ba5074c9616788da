package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.SearchReader;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.LineSpan;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Lines that fit in memory, sorted with no object for each. A sort key is a long: a few bytes of a line, how many of
 * them the line has, and its index. Lines with equal bytes so far are sorted again by their next few.
 */
final class PackedLines {
    /** The memory for a line besides its bytes. */
    static final int OVERHEAD = Integer.BYTES + Long.BYTES;

    private static final int FEW = 12;
    private static final int LENGTH_BITS = 3;
    private static final int LINES_PER_REPORT = 1 << 14;

    private final byte[] bytes;
    private final int[] starts;
    private final long[] keys;
    private final int indexBits;
    private final int keyBytes;
    private final Progress progress;

    /** Keys whose lines are the same for {@code depth} bytes. */
    private record Tie(int from, int to, int depth) {}

    /** The span's last line may lack an ending. */
    PackedLines(Text text, LineSpan span, Progress progress) {
        this.progress = progress;
        int count = (int) (span.last() - span.first() + 1);
        bytes = text.bytes(span.start(), span.next());
        starts = new int[count + 1];
        keys = new long[count];
        indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        keyBytes = (Long.SIZE - 1 - LENGTH_BITS - indexBits) / Byte.SIZE;
        SearchReader reader = new SearchReader(text, progress);
        for (int line = 0; line < count; line++) {
            starts[line + 1] = (int) (reader.nextLineStart(span.start() + starts[line]) - span.start());
            keys[line] = line;
        }
    }

    /** Equal lines keep their order. */
    void writeSorted(LineReorderer.Output out) {
        Deque<Tie> ties = new ArrayDeque<>(List.of(new Tie(0, keys.length, 0)));
        for (long done = 0; !ties.isEmpty(); done++) {
            sort(ties.pop(), ties);
            if (done % LINES_PER_REPORT == 0) {
                progress.report(done, 0);
            }
        }
        for (long key : keys) {
            int line = lineOf(key);
            int end = end(line);
            int endingLength = starts[line + 1] - end;
            Ending ending = endingLength == 0
                    ? Ending.NONE
                    : endingLength == 2 ? Ending.CRLF : bytes[end] == '\n' ? Ending.LF : Ending.CR;
            out.add(bytes, starts[line], end, ending);
        }
    }

    private void sort(Tie tie, Deque<Tie> left) {
        for (int i = tie.from; i < tie.to; i++) {
            keys[i] = key(lineOf(keys[i]), tie.depth);
        }
        Arrays.sort(keys, tie.from, tie.to);
        for (int from = tie.from, to = from; from < tie.to; from = to) {
            long shared = keys[from] >>> indexBits;
            while (to < tie.to && keys[to] >>> indexBits == shared) {
                to++;
            }
            boolean goOn = to - from > 1 && (shared & ((1 << LENGTH_BITS) - 1)) == keyBytes;
            if (goOn && to - from > FEW) {
                left.push(new Tie(from, to, tie.depth + keyBytes));
            } else if (goOn) {
                sortFew(from, to, tie.depth + keyBytes);
            }
        }
    }

    private void sortFew(int from, int to, int depth) {
        for (int next = from + 1; next < to; next++) {
            long key = keys[next];
            int at = next;
            for (; at > from && compare(lineOf(keys[at - 1]), lineOf(key), depth) > 0; at--) {
                keys[at] = keys[at - 1];
            }
            keys[at] = key;
        }
    }

    private int compare(int one, int other, int depth) {
        return Arrays.compareUnsigned(bytes, starts[one] + depth, end(one), bytes, starts[other] + depth, end(other));
    }

    private long key(int line, int depth) {
        int from = starts[line] + depth;
        int length = Math.min(keyBytes, end(line) - from);
        long key = 0;
        for (int i = 0; i < keyBytes; i++) {
            key = key << Byte.SIZE | (i < length ? bytes[from + i] & 0xFF : 0);
        }
        return (key << LENGTH_BITS | length) << indexBits | line;
    }

    private int lineOf(long key) {
        return (int) (key & ((1L << indexBits) - 1));
    }

    /** Where a line's ending starts. */
    private int end(int line) {
        int end = starts[line + 1];
        end -= end > starts[line] && bytes[end - 1] == '\n' ? 1 : 0;
        return end - (end > starts[line] && bytes[end - 1] == '\r' ? 1 : 0);
    }
}
