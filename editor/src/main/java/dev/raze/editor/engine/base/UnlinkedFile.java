package dev.raze.editor.engine.base;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A temporary file that no other program can open. One thread appends, and any may read. It uses {@link
 * RandomAccessFile} because an interrupt would close a channel, and with it every text stored there.
 */
public final class UnlinkedFile {
    /** Large aligned writes cost the system half as much as one for each page, and are quicker to read back. */
    private static final int TAIL_BYTES = 256 * 1024;

    private final RandomAccessFile writer;
    private final RandomAccessFile reader;

    /** The bytes after those on disk. If writing them fails, they stay here to be read. */
    private final byte[] tail = new byte[TAIL_BYTES];

    private int inTail;
    private volatile long onDisk;

    public UnlinkedFile(Path folder) throws IOException {
        Path path = folder.resolve(
                "raze-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        Files.createFile(path, Permissions.forNew(path, "rw-------"));
        try {
            writer = new RandomAccessFile(path.toFile(), "rw");
            reader = new RandomAccessFile(path.toFile(), "r");
        } finally {
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        }
    }

    /** For the thread that appends. */
    public long size() {
        return onDisk + inTail;
    }

    public synchronized void append(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (inTail == TAIL_BYTES) {
                long end = onDisk;
                writer.seek(end);
                writer.write(tail);
                onDisk = end + TAIL_BYTES;
                inTail = 0;
            }
            int count = Math.min(length - done, TAIL_BYTES - inTail);
            System.arraycopy(bytes, done, tail, inTail, count);
            inTail += count;
            done += count;
        }
    }

    public void read(long position, int count, byte[] target, int at) {
        int fromDisk = position + count <= onDisk ? count : readTail(position, count, target, at);
        synchronized (reader) {
            try {
                reader.seek(position);
                reader.readFully(target, at, fromDisk);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read the temporary copy of the text", e);
            }
        }
    }

    /** Copies the part of a range that is not on disk, and says how many bytes come before it. */
    private synchronized int readTail(long position, int count, byte[] target, int at) {
        int before = (int) Math.max(0, Math.min(count, onDisk - position));
        System.arraycopy(tail, (int) Math.max(0, position - onDisk), target, at + before, count - before);
        return before;
    }
}
