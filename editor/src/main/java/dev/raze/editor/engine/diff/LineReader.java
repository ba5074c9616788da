package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import java.util.Arrays;

/** A sliding reader that finds, hashes and compares lines. One byte value ends a line. */
final class LineReader extends SlidingReader {
    private static final int COMPARED_AT_ONCE = 4096;
    private static final long HASH_FACTOR = 0x9E3779B97F4A7C15L;

    private final byte terminator;

    LineReader(Text text, char terminator, Progress progress) {
        super(text, progress);
        this.terminator = (byte) terminator;
    }

    /** The offset after the first terminator from {@code from} on, or {@code limit}. */
    long lineEnd(long from, long limit) {
        for (long at = from; at < limit; at = end) {
            cover(at, at + 1);
            int stop = (int) (Math.min(limit, end) - start);
            int index = EightBytes.indexOf(bytes, (int) (at - start), stop, terminator);
            if (index < stop) {
                return start + index + 1;
            }
        }
        return limit;
    }

    /** The start of an offset's line, or {@code floor} if that is later. */
    long lineStart(long offset, long floor) {
        long at = offset;
        while (!startsLine(at, floor)) {
            at--;
        }
        return at;
    }

    boolean startsLine(long offset, long floor) {
        return offset == floor || at(offset - 1) == terminator;
    }

    int hash(long from, long to) {
        long hash = to - from;
        long at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            cover(at, at + Long.BYTES);
            hash = mix(hash ^ EightBytes.at(bytes, (int) (at - start)));
        }
        long rest = 0;
        for (; at < to; at++) {
            rest = rest << Byte.SIZE | at(at);
        }
        return (int) mix(mix(hash) ^ rest);
    }

    /** How many bytes, up to {@code limit}, are the same from an offset here and from one in another text. */
    long commonPrefix(long from, LineReader other, long otherFrom, long limit) {
        for (long same = 0; same < limit; same += COMPARED_AT_ONCE) {
            int mismatch =
                    mismatch(from + same, other, otherFrom + same, (int) Math.min(COMPARED_AT_ONCE, limit - same));
            if (mismatch >= 0) {
                return same + mismatch;
            }
        }
        return limit;
    }

    /** How many bytes, up to {@code limit}, are the same before an offset here and before one in another text. */
    long commonSuffix(long to, LineReader other, long otherTo, long limit) {
        long same = 0;
        while (same + COMPARED_AT_ONCE <= limit
                && mismatch(to - same - COMPARED_AT_ONCE, other, otherTo - same - COMPARED_AT_ONCE, COMPARED_AT_ONCE)
                        < 0) {
            same += COMPARED_AT_ONCE;
        }
        while (same < limit && at(to - same - 1) == other.at(otherTo - same - 1)) {
            same++;
        }
        return same;
    }

    private int mismatch(long from, LineReader other, long otherFrom, int count) {
        cover(from, from + count);
        other.cover(otherFrom, otherFrom + count);
        int ours = (int) (from - start);
        int theirs = (int) (otherFrom - other.start);
        return Arrays.mismatch(bytes, ours, ours + count, other.bytes, theirs, theirs + count);
    }

    private static long mix(long value) {
        long product = value * HASH_FACTOR;
        return product ^ (product >>> Integer.SIZE);
    }
}
