package dev.raze.editor.storage.state;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;

/**
 * Reads what a {@link BatchWriter} wrote; each batch is a stream of its own. A file that stops short throws {@link
 * EOFException}, and one with wrong bytes {@link CorruptData}.
 */
public final class BatchReader extends InputStream {
    private final InputStream file;
    private final long size;
    private final int version;
    private long position = StoredFormat.HEADER_BYTES;
    private ByteBuffer frame = ByteBuffer.allocate(0);
    private boolean last = true;

    public BatchReader(FileChannel channel, StoredFormat format) throws IOException {
        size = channel.size();
        file = new BufferedInputStream(Channels.newInputStream(channel.position(0)));
        version = format.check(file.readNBytes(StoredFormat.HEADER_BYTES));
    }

    /** The version of the file's format. */
    public int version() {
        return version;
    }

    /** Begins the next batch, if there is one. */
    public boolean next() throws IOException {
        CorruptData.unless(!hasMore());
        last = position == size;
        return !last;
    }

    /** Whether the batch has more bytes. */
    public boolean hasMore() throws IOException {
        while (!frame.hasRemaining() && !last) {
            readFrame();
        }
        return frame.hasRemaining();
    }

    @Override
    public int read() throws IOException {
        return hasMore() ? frame.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int from, int length) throws IOException {
        if (length == 0 || !hasMore()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, frame.remaining());
        frame.get(target, from, count);
        return count;
    }

    private void readFrame() throws IOException {
        ByteBuffer head = ByteBuffer.wrap(take(BatchWriter.FRAME_HEAD));
        int word = head.getInt();
        int length = word & ~BatchWriter.LAST;
        CorruptData.unless(length <= BatchWriter.FRAME_BYTES);
        byte[] payload = take(length);
        CorruptData.unless(head.getInt() == BatchWriter.checksum(position, word, payload, 0, length));
        position += BatchWriter.FRAME_HEAD + length;
        frame = ByteBuffer.wrap(payload);
        last = word != length;
    }

    private byte[] take(int length) throws IOException {
        byte[] bytes = file.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }
}
