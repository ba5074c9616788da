package dev.raze.editor.storage.save;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * The stored form of a {@link Backup}: a header, the file's old bytes, then its new ones. With both at hand, a torn
 * file can be told from one that somebody has edited since.
 *
 * @param subject the file that was being saved
 * @param oldStart where the old bytes start
 * @param newStart where they end; the new ones go on to the end
 */
record BackupFile(FileChannel channel, Path subject, long oldStart, long newStart) {
    private static final String MAGIC = "raze backup";
    private static final int VERSION = 1;
    private static final int BLOCK = 128 * 1024;

    /** What a file holds, compared with its backup. */
    enum Contents {
        /** Exactly the old bytes, or exactly the new. */
        WHOLE,
        /** Nothing but old and new bytes, each in its place. */
        TORN,
        EDITED
    }

    /** Writes the header and the old bytes, and leaves the channel where the new ones go. */
    static BackupFile start(FileChannel channel, Path subject, FileChannel file) throws IOException {
        long length = file.size();
        DataOutputStream header = new DataOutputStream(Channels.newOutputStream(channel));
        header.writeUTF(MAGIC);
        header.writeInt(VERSION);
        header.writeUTF(subject.toUri().toString());
        header.writeLong(length);
        long start = channel.position();
        copy(file, 0, length, channel);
        return new BackupFile(channel, subject, start, start + length);
    }

    static BackupFile read(FileChannel channel) throws IOException {
        DataInputStream header = new DataInputStream(Channels.newInputStream(channel));
        if (!header.readUTF().equals(MAGIC) || header.readInt() != VERSION) {
            throw new IOException("not a backup that this version of raze can read");
        }
        String subject = header.readUTF();
        long length = header.readLong();
        if (!subject.startsWith("file:///") || length < 0 || length > channel.size() - channel.position()) {
            throw new IOException("the backup is damaged");
        }
        try {
            return new BackupFile(
                    channel, Path.of(URI.create(subject)), channel.position(), channel.position() + length);
        } catch (IllegalArgumentException e) {
            throw new IOException("the backup is damaged", e);
        }
    }

    /** It reads at the channel's position, and closes the channel when it is closed. */
    InputStream oldBytes() throws IOException {
        return new FilterInputStream(Channels.newInputStream(channel.position(oldStart))) {
            @Override
            public int read() throws IOException {
                return channel.position() < newStart ? super.read() : -1;
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                long left = newStart - channel.position();
                return left > 0 ? super.read(target, from, (int) Math.min(length, left)) : -1;
            }
        };
    }

    /** Overwrites before it truncates, so the old bytes need no space that they did not have. The caller syncs. */
    void restoreTo(FileChannel file) throws IOException {
        writeOldTo(file);
        file.truncate(oldLength());
    }

    void writeOldTo(FileChannel file) throws IOException {
        copy(channel, oldStart, newStart, file.position(0));
    }

    void writeNewTo(FileChannel file) throws IOException {
        copy(channel, newStart, channel.size(), file.position(0));
    }

    /** Ends the new bytes with the old ones from a position on, and says how many those are. */
    long keepOldFrom(long position) throws IOException {
        long count = Math.max(0, oldLength() - position);
        copy(channel, newStart - count, newStart, channel.position(channel.size()));
        return count;
    }

    long oldLength() {
        return newStart - oldStart;
    }

    long newLength() throws IOException {
        return channel.size() - newStart;
    }

    Contents compare(FileChannel file) throws IOException {
        long oldLength = oldLength();
        long newLength = newLength();
        long length = file.size();
        if (length != newLength && (length < oldLength || length > Math.max(oldLength, newLength))) {
            return Contents.EDITED;
        }
        boolean allOld = length == oldLength;
        boolean allNew = length == newLength;
        for (long at = 0; at < length; at += BLOCK) {
            byte[] actual = block(file, at, length);
            byte[] old = block(channel, oldStart + at, newStart);
            byte[] fresh = block(channel, newStart + at, newStart + newLength);
            for (int i = 0; i < actual.length; i++) {
                boolean isOld = i < old.length && actual[i] == old[i];
                boolean isNew = i < fresh.length && actual[i] == fresh[i];
                boolean isUnwritten = i >= old.length && actual[i] == 0;
                if (!isOld && !isNew && !isUnwritten) {
                    return Contents.EDITED;
                }
                allOld &= isOld;
                allNew &= isNew;
            }
        }
        return allOld || allNew ? Contents.WHOLE : Contents.TORN;
    }

    static void copy(FileChannel from, long start, long end, FileChannel to) throws IOException {
        for (long at = start; at < end; at += BLOCK) {
            ByteBuffer bytes = ByteBuffer.wrap(block(from, at, end));
            while (bytes.hasRemaining()) {
                to.write(bytes);
            }
        }
    }

    private static byte[] block(FileChannel from, long start, long end) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(BLOCK, end - start)));
        while (bytes.hasRemaining()) {
            if (from.read(bytes, start + bytes.position()) < 0) {
                throw new EOFException("the file changed on disk while it was copied");
            }
        }
        return bytes.array();
    }
}
