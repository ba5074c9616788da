package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;

/** Compares the start of a file with the text that was read from it earlier. */
final class FilePrefix {
    private static final int EDGE = 16 * 1024;
    private static final int SAMPLE = 2 * 1024;
    private static final int SAMPLES = 16;

    private final FileChannel file;
    private final Text text;
    private final Encoding encoding;
    private final long size;

    FilePrefix(FileChannel file, LoadedFile known) {
        this.file = file;
        this.text = known.text();
        this.encoding = known.encoding();
        this.size = known.stamp().size();
    }

    /** Compares every byte. */
    boolean matches(Progress progress) throws IOException {
        return endOf(text, encoding, 0, progress) == size;
    }

    /**
     * Compares the start, the end and places between. An insertion or a removal anywhere moves the end, so only a change
     * that keeps the length can escape it. For a text much longer than what is compared.
     */
    boolean matchesInPlaces() throws IOException {
        Encoding unmarked = new Encoding(encoding.charset(), false);
        Text last = text.slice(characterStart(text.length() - EDGE), text.length());
        long lastStart = size - unmarked.encode(last, Progress.NONE).length();
        boolean same = endOf(text.slice(0, characterStart(EDGE)), encoding, 0, Progress.NONE) >= 0
                && endOf(last, unmarked, Math.max(0, lastStart), Progress.NONE) == size;
        // Only in UTF-8 does an offset of the text give one of the file.
        for (int i = 0; same && encoding.isUtf8() && i < SAMPLES; i++) {
            long from = ThreadLocalRandom.current().nextLong(text.length() - SAMPLE);
            same = endOf(text.slice(from, from + SAMPLE), unmarked, encoding.mark().length + from, Progress.NONE) >= 0;
        }
        return same;
    }

    private long characterStart(long offset) {
        return text.at(Math.max(0, Math.min(offset, text.length()))).snapped().offset();
    }

    /** Where a piece of text ends in the file if it starts at a position, or -1 if other bytes lie there. */
    private long endOf(Text piece, Encoding written, long position, Progress progress) throws IOException {
        InputStream actual = Channels.newInputStream(file.position(position));
        try {
            written.write(piece, new Comparer(actual), progress);
            return file.position();
        } catch (Mismatch | Unencodable different) {
            return -1;
        }
    }

    private static final class Mismatch extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static final class Comparer extends OutputStream {
        private final InputStream actual;
        private byte[] found = {};

        Comparer(InputStream actual) {
            this.actual = actual;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] expected, int from, int length) throws IOException {
            found = found.length < length ? new byte[length] : found;
            if (!Arrays.equals(expected, from, from + length, found, 0, actual.readNBytes(found, 0, length))) {
                throw new Mismatch();
            }
        }
    }
}
