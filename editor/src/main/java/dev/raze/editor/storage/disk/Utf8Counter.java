package dev.raze.editor.storage.disk;

import static dev.raze.editor.engine.base.EightBytes.HIGH_BITS;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.text.ByteStats;

/** Weighs a stream's valid UTF-8 sequences against its invalid bytes, to tell UTF-8 from a legacy charset. */
final class Utf8Counter {
    /** Western text almost never forms a valid sequence by chance, so one outweighs this many invalid bytes. */
    private static final int WEIGHT = 8;

    /** Chinese and Korean text often does, but never this many times as often as it forms an invalid byte. */
    private static final int SURE_RATIO = 2;

    private long valid;
    private long invalid;

    /** How many bytes of the current sequence have come, and how many are missing. */
    private int seen;

    private int missing;

    void add(byte[] bytes, int from, int to, ByteStats stats) {
        if (missing == 0 && stats.ascii()) {
            return;
        }
        int at = from;
        while (at < to) {
            while (missing == 0 && at + Long.BYTES <= to && (EightBytes.at(bytes, at) & HIGH_BITS) == 0) {
                at += Long.BYTES;
            }
            for (int end = Math.min(to, at + 4 * Long.BYTES); at < end; at++) {
                if (bytes[at] < 0 || missing > 0) {
                    add(bytes[at] & 0xFF);
                }
            }
        }
    }

    /** Takes over the counts of the bytes that follow, which do not start inside a sequence. */
    void join(Utf8Counter next) {
        valid += next.valid;
        invalid += next.invalid + (missing > 0 ? seen : 0);
        seen = next.seen;
        missing = next.missing;
    }

    /** @param atEnd whether the stream is over, so that a last lead byte will get no continuation */
    boolean isSurelyUtf8(boolean atEnd) {
        return valid >= SURE_RATIO * invalid(atEnd);
    }

    /** Whether UTF-8 is likelier than Windows-1252. */
    boolean isLikelyUtf8(boolean atEnd) {
        return valid * WEIGHT >= invalid(atEnd);
    }

    private long invalid(boolean atEnd) {
        return invalid + (atEnd && missing > 0 && seen == 1 ? 1 : 0);
    }

    private void add(int value) {
        if (missing > 0 && RawBytes.isContinuation(value)) {
            seen++;
            valid += --missing == 0 ? 1 : 0;
            return;
        }
        invalid += missing > 0 ? seen : 0;
        seen = 1;
        missing = value < 0xC2 || value > 0xF4 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
        invalid += missing == 0 && isLikelyInWindows1252(value) ? 1 : 0;
    }

    /** Five bytes mean nothing there, and FE and FF are more often damage than the letters þ and ÿ. */
    private static boolean isLikelyInWindows1252(int value) {
        return switch (value) {
            case 0x81, 0x8D, 0x8F, 0x90, 0x9D, 0xFE, 0xFF -> false;
            default -> value >= 0x80;
        };
    }
}
