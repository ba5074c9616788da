package dev.raze.editor.engine.matching;

import static dev.raze.editor.engine.base.EightBytes.EACH_BYTE;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.base.NativeImage;
import dev.raze.editor.engine.base.VectorScan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A few bytes that are quick to look for. */
sealed interface Needle {
    Needle ENDING = new LineEnding();

    int length();

    /** The first index in a range where the whole needle lies, or -1. */
    int find(byte[] text, int from, int to);

    /** A string of bytes. It tries eight places at a time, by their first and last bytes. */
    final class Bytes implements Needle {
        private static final int CASE_BIT = 0x20;

        private static final int BYTES_PER_MISS = 256;

        private final byte[] bytes;

        /** Set in each byte before comparing. This folds case, and admits a few non-letters that the regex rejects. */
        private final int fold;

        /** The index of a capital, which is rare in most texts, or -1. */
        private final int rare;

        Bytes(byte[] bytes, boolean foldCase) {
            this.bytes = bytes;
            this.fold = foldCase ? CASE_BIT : 0;
            // With vectors, three bytes are as quick to look for as one.
            int index = foldCase || NativeImage.ACTIVE ? -1 : 0;
            while (index >= 0 && index < bytes.length && (bytes[index] < 'A' || bytes[index] > 'Z')) {
                index++;
            }
            rare = index < bytes.length ? index : -1;
        }

        @Override
        public int length() {
            return bytes.length;
        }

        boolean isAscii() {
            return IntStream.range(0, bytes.length).allMatch(index -> bytes[index] >= 0);
        }

        @Override
        public int find(byte[] text, int from, int to) {
            int lastStart = to - bytes.length;
            int at = from;
            // One byte is twice as quick to look for as two, for as long as it proves rare.
            for (int misses = 0; rare >= 0 && misses <= 1 + (at - from) / BYTES_PER_MISS; misses++, at++) {
                at = EightBytes.indexOf(text, at + rare, lastStart + rare + 1, bytes[rare]) - rare;
                if (at > lastStart || matchesAt(text, at)) {
                    return at > lastStart ? -1 : at;
                }
            }
            for (at = skip(text, at, lastStart); at <= lastStart; at = skip(text, at + 1, lastStart)) {
                if (matchesAt(text, at)) {
                    return at;
                }
            }
            return -1;
        }

        /** Passes places where the needle cannot be. */
        private int skip(byte[] text, int from, int lastStart) {
            if (EightBytes.prefersVectors(from, lastStart)) {
                return VectorScan.nextCandidate(text, from, lastStart + bytes.length, bytes, fold);
            }
            int span = bytes.length - 1;
            long folds = fold * EACH_BYTE;
            long firsts = (bytes[0] & 0xFF) * EACH_BYTE | folds;
            long lasts = (bytes[span] & 0xFF) * EACH_BYTE | folds;
            int at = from;
            for (; at < lastStart - Long.BYTES; at += Long.BYTES) {
                long hits = EightBytes.zeroes(((EightBytes.at(text, at) | folds) ^ firsts)
                        | ((EightBytes.at(text, at + span) | folds) ^ lasts));
                if (hits != 0) {
                    return at + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
                }
            }
            return at;
        }

        private boolean matchesAt(byte[] text, int at) {
            for (int i = 0; i < bytes.length; i++) {
                if ((text[at + i] | fold) != (bytes[i] | fold)) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Any of a few strings, each cut to the length of the shortest. */
    final class AnyOf implements Needle {
        /** Each string is sought only so far at a time, or a rare one would be sought again for each common one. */
        private static final int FIRST_STRIDE = 512;

        private static final int LONGEST_STRIDE = 8192;

        private final Bytes[] strings;

        AnyOf(List<Bytes> whole) {
            int length = Integer.MAX_VALUE;
            for (Bytes string : whole) {
                length = Math.min(length, string.length());
            }
            strings = new Bytes[whole.size()];
            for (int i = 0; i < strings.length; i++) {
                strings[i] = new Bytes(Arrays.copyOf(whole.get(i).bytes, length), whole.get(i).fold != 0);
            }
        }

        @Override
        public int length() {
            return strings[0].length();
        }

        boolean isAscii() {
            return Arrays.stream(strings).allMatch(Bytes::isAscii);
        }

        @Override
        public int find(byte[] text, int from, int to) {
            int first = -1;
            for (int at = from, stride = FIRST_STRIDE;
                    first < 0 && at < to;
                    at += stride, stride = Math.min(2 * stride, LONGEST_STRIDE)) {
                for (Bytes string : strings) {
                    int found = string.find(text, at, Math.min(to, (first < 0 ? at + stride : first) + length()));
                    first = found < 0 ? first : found;
                }
            }
            return first;
        }
    }

    /** Any one byte of a set. */
    record OneOf(ByteSet set) implements Needle {
        @Override
        public int length() {
            return 1;
        }

        @Override
        public int find(byte[] text, int from, int to) {
            for (int at = from; at < to; at++) {
                if (set.has(text[at])) {
                    return at;
                }
            }
            return -1;
        }
    }

    /** A CR or an LF. */
    final class LineEnding implements Needle {
        @Override
        public int length() {
            return 1;
        }

        @Override
        public int find(byte[] text, int from, int to) {
            int at = from;
            for (; at < to - Long.BYTES; at += Long.BYTES) {
                long word = EightBytes.at(text, at);
                long hits = EightBytes.zeroes(word ^ ('\n' * EACH_BYTE)) | EightBytes.zeroes(word ^ ('\r' * EACH_BYTE));
                if (hits != 0) {
                    return at + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
                }
            }
            while (at < to && ByteSet.IN_LINE.has(text[at])) {
                at++;
            }
            return at < to ? at : -1;
        }
    }
}
