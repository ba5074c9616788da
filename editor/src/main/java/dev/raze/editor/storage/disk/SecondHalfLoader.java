package dev.raze.editor.storage.disk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A large file opened again at a character boundary near its middle, so that another core can read from there. */
record SecondHalfLoader(InputStream in, long start) implements AutoCloseable {
    static final long MIN_FILE_SIZE = 16 << 20;

    private static final int SEAM_SEARCH = 4096;

    /** Null if the file is small, cannot be split there, or is no longer the one that was stamped. */
    static @Nullable SecondHalfLoader open(Path path, FileStamp stamp) {
        if (stamp.size() < MIN_FILE_SIZE) {
            return null;
        }
        try {
            FileChannel file = FileChannel.open(path);
            SecondHalfLoader half = null;
            try {
                half = FileStamp.of(path).equals(stamp) ? atSeam(file, stamp.size() / 2) : null;
                return half;
            } finally {
                if (half == null) {
                    file.close();
                }
            }
        } catch (IOException gone) {
            // Whoever has the file open can still read all of it.
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static @Nullable SecondHalfLoader atSeam(FileChannel file, long middle) throws IOException {
        ByteBuffer near = ByteBuffer.allocate(SEAM_SEARCH);
        int length = file.read(near, middle);
        for (int at = 0; at < length; at++) {
            if (StreamLoader.canSplitBefore(near.get(at))) {
                return new SecondHalfLoader(Channels.newInputStream(file.position(middle + at)), middle + at);
            }
        }
        return null;
    }
}
