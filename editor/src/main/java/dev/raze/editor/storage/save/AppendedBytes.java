package dev.raze.editor.storage.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * What other programs append to a file while it is written in place, which must come to lie right after the new bytes.
 * No system call reads a length and sets it in one step, so each move can lose a write that falls between the two.
 */
final class AppendedBytes {
    private static final int BLOCK = 128 * 1024;

    private final FileChannel file;
    private long start;

    AppendedBytes(FileChannel file, long start) {
        this.file = file;
        this.start = start;
    }

    /** Comes before the first {@code length} bytes are written. The file is extended first, so later appends land right. */
    void makeRoomFor(long length) throws IOException {
        if (length <= start) {
            return;
        }
        long shift = length - start;
        ByteBuffer filler = ByteBuffer.allocate(1);
        long end = Math.max(start, file.size());
        file.write(filler, end + shift - 1);
        for (long to = end; to > start; to -= BLOCK) {
            move(Math.max(start, to - BLOCK), to, shift);
        }
        start = length;
    }

    /** Comes after the first {@code length} bytes are written, and cuts the file once nothing is left to move. */
    void closeGapAfter(long length) throws IOException {
        if (length >= start) {
            return;
        }
        long shift = length - start;
        long done = start;
        for (long end = file.size(); end > done; end = file.size()) {
            long to = Math.min(end, done + BLOCK);
            move(done, to, shift);
            done = to;
        }
        file.truncate(done + shift);
        start = length;
    }

    private void move(long from, long to, long shift) throws IOException {
        BackupFile.copy(file, from, to, file.position(from + shift));
    }
}
