package dev.raze.editor.change;

import dev.raze.editor.base.Progress;
import dev.raze.editor.text.Text;
import dev.raze.raz.Dir;
import java.util.Arrays;

/** One edit, of any number of parts: the text before, the text after, and where they differ. */
public record Change(Text before, Text after, Delta delta) {
    private static final int COMPARED_AT_ONCE = 1 << 16;

    public static Builder on(Text text) {
        return new Builder(text);
    }

    /** The edit that gives a text another's bytes, leaving alone what they have in common at each end. O(n). */
    public static Change between(Text before, Text wanted, Progress progress) {
        long shorter = Math.min(before.length(), wanted.length());
        long start = common(before, wanted, Dir.LEFT, shorter, progress);
        long end = common(before, wanted, Dir.RIGHT, shorter - start, progress);
        return on(before)
                .replace(start, before.length() - end, wanted.slice(start, wanted.length() - end))
                .build();
    }

    private static long common(Text one, Text other, Dir end, long most, Progress progress) {
        long same = 0;
        while (same < most) {
            progress.report(same, most);
            int size = (int) Math.min(COMPARED_AT_ONCE, most - same);
            byte[] ours = bytesAt(one, end, same, size);
            byte[] theirs = bytesAt(other, end, same, size);
            if (!Arrays.equals(ours, theirs)) {
                for (int i = end == Dir.LEFT ? 0 : size - 1; ours[i] == theirs[i]; i += end == Dir.LEFT ? 1 : -1) {
                    same++;
                }
                return same;
            }
            same += size;
        }
        return same;
    }

    private static byte[] bytesAt(Text text, Dir end, long distance, int size) {
        long from = end == Dir.LEFT ? distance : text.length() - distance - size;
        return text.bytes(from, from + size);
    }

    public Change inverse() {
        return new Change(after, before, delta.inverse());
    }

    /** Gathers parts in order, at their offsets in the old text. The cursor goes from each to the next. */
    public static final class Builder {
        private final Text before;
        private final Delta.Builder delta = new Delta.Builder();
        private Text after;

        private Builder(Text text) {
            before = text;
            after = text;
        }

        public Builder replace(long from, long to, Text inserted) {
            long shift = delta.shift();
            delta.add(from, to, inserted.length());
            if (from < to || inserted.length() > 0) {
                after = after.replace(from + shift, to + shift, inserted);
            }
            return this;
        }

        /** The new offset of an old one that is at or after every part so far. */
        public long shifted(long offset) {
            return offset + delta.shift();
        }

        public Change build() {
            return new Change(before, after, delta.build());
        }
    }
}
