package dev.raze.editor.storage.state;

import dev.raze.editor.engine.base.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/**
 * Appends batches to a file. A batch counts whole or not at all, whatever its length: it is a row of checksummed
 * frames, the last of which says that it is the last.
 */
public final class BatchWriter extends OutputStream {
    static final int FRAME_BYTES = 1 << 16;
    static final int FRAME_HEAD = 8;
    static final int LAST = 1 << 31;

    private final FileChannel file;
    private final Progress progress;
    private final ByteBuffer frame =
            ByteBuffer.allocate(FRAME_HEAD + FRAME_BYTES).position(FRAME_HEAD);

    public BatchWriter(FileChannel file, StoredFormat format, Progress progress) throws IOException {
        this.file = file;
        this.progress = progress;
        if (file.position(file.size()).position() == 0) {
            writeAll(ByteBuffer.wrap(format.header()));
        }
    }

    /** Covers the frame's place in the file too, so that no frame counts anywhere else. */
    static int checksum(long position, int word, byte[] payload, int from, int length) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(12).putLong(position).putInt(word).flip());
        crc.update(payload, from, length);
        return (int) crc.getValue();
    }

    @Override
    public void write(int value) throws IOException {
        makeRoom();
        frame.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            makeRoom();
            int count = Math.min(length - done, frame.remaining());
            frame.put(bytes, from + done, count);
            done += count;
        }
    }

    /** Ends the batch, so that another can follow. */
    public void endBatch() throws IOException {
        endFrame(LAST);
    }

    /** Ends the batch, and returns once it is on the disk. */
    public void commit() throws IOException {
        endBatch();
        file.force(false);
    }

    private void makeRoom() throws IOException {
        if (!frame.hasRemaining()) {
            progress.report(file.position(), 0);
            endFrame(0);
        }
    }

    private void endFrame(int flag) throws IOException {
        int length = frame.position() - FRAME_HEAD;
        frame.putInt(0, length | flag);
        frame.putInt(4, checksum(file.position(), length | flag, frame.array(), FRAME_HEAD, length));
        writeAll(frame.flip());
        frame.clear().position(FRAME_HEAD);
    }

    private void writeAll(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }
}
