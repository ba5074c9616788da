package dev.raze.editor.storage.compression;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Saves the text in the last chunk of cut xz data. The library unpacks only whole chunks, and a small file is just
 * one. So the chunk is filled up once with the lowest bytes and once with the highest: what both give is in the data.
 */
final class CutXz {
    /** Longer data is not unpacked again, since one chunk is a small part of it. */
    static final int MOST_BYTES = 256 * 1024;

    private static final int CHUNK_BYTES = 64 * 1024;

    /** Past the cut the two may agree by chance for a little while. This is longer than the longest match of LZMA. */
    private static final int MARGIN = 300;

    private CutXz() {}

    /** What follows the bytes that were already unpacked. */
    static InputStream after(long unpacked, byte[] cut) {
        ByteArrayOutputStream agreed = new ByteArrayOutputStream();
        try (InputStream low = filled(cut, 0);
                InputStream high = filled(cut, 0xFF)) {
            low.skipNBytes(unpacked);
            high.skipNBytes(unpacked);
            for (int next = low.read(); next >= 0 && next == high.read(); next = low.read()) {
                agreed.write(next);
            }
        } catch (IOException reachedFilling) {
            // The bytes before it are sound.
        }
        return new ByteArrayInputStream(agreed.toByteArray(), 0, Math.max(0, agreed.size() - MARGIN));
    }

    private static InputStream filled(byte[] cut, int filling) throws IOException {
        byte[] whole = Arrays.copyOf(cut, cut.length + CHUNK_BYTES);
        Arrays.fill(whole, cut.length, whole.length, (byte) filling);
        return Codecs.decompressing(Compression.XZ, new ByteArrayInputStream(whole));
    }
}
