package dev.raze.editor.storage.repository;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Reads a repository's objects by their ids: loose ones, packed ones, and those of its alternates. */
final class ObjectStore {
    /** Git's own limit is 4,095. */
    private static final int LONGEST_CHAIN = 5000;

    private static final int MOST_FOLDERS = 16;
    private static final int LONGEST_HEADER = 64;
    private static final int OFFSET_DELTA = 6;
    private static final int ID_DELTA = 7;

    private final List<Path> folders = new ArrayList<>();
    private final int idLength;

    ObjectStore(Path objects, int idLength) throws IOException {
        this.idLength = idLength;
        folders.add(objects);
        for (int i = 0; i < Math.min(folders.size(), MOST_FOLDERS); i++) {
            for (String line : GitFiles.read(folders.get(i).resolve("info/alternates"))
                    .lines()
                    .toList()) {
                if (!line.isBlank() && !line.startsWith("#")) {
                    folders.add(GitFiles.resolve(folders.get(i), line));
                }
            }
        }
    }

    /** Null if it is larger than {@code mostBytes}, or not here, as in a partial clone. */
    byte @Nullable [] read(String id, int mostBytes) throws IOException {
        try {
            for (Path folder : folders) {
                Path loose = folder.resolve(id.substring(0, 2)).resolve(id.substring(2));
                if (Files.isRegularFile(loose)) {
                    return loose(loose, mostBytes);
                }
                for (PackIndex index : PackIndex.in(folder.resolve("pack"), idLength)) {
                    long offset = index.offsetOf(HexFormat.of().parseHex(id));
                    if (offset >= 0) {
                        return packed(index, offset, mostBytes);
                    }
                }
            }
            return null;
        } catch (ZipException
                | EOFException
                | BufferUnderflowException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            throw GitFiles.damaged("the object " + id);
        }
    }

    private static byte @Nullable [] loose(Path file, int mostBytes) throws IOException {
        try (InputStream in = new InflaterInputStream(Files.newInputStream(file))) {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next > 0 && header.length() < LONGEST_HEADER; next = in.read()) {
                header.append((char) next);
            }
            long size = Long.parseLong(header.substring(header.indexOf(" ") + 1));
            return size > mostBytes ? null : inflated(in, size);
        }
    }

    /** Reading up to the stream's end checks its checksum, so that damage never passes for the committed text. */
    private static byte[] inflated(InputStream in, long size) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(size, Integer.MAX_VALUE));
        if (bytes.length != size || in.read() >= 0) {
            throw new ZipException();
        }
        return bytes;
    }

    /** Follows a chain of deltas down to a whole object, and applies them on the way back. */
    private byte @Nullable [] packed(PackIndex index, long start, int mostBytes) throws IOException {
        Deque<byte[]> chain = new ArrayDeque<>();
        // The base of a delta may be a larger version of the file.
        long room = 4L * mostBytes + (1 << 20);
        for (long offset = start; offset >= 0; ) {
            try (FileChannel pack = FileChannel.open(index.pack())) {
                ByteBuffer header = PackIndex.read(pack, offset, LONGEST_HEADER);
                int first = header.get();
                long size = (first & 0x0F) | (first < 0 ? size(header) << 4 : 0);
                int type = first >> 4 & 7;
                long base = type == OFFSET_DELTA ? offset - GitFiles.offsetNumber(header) : -1;
                if (type == ID_DELTA) {
                    byte[] id = new byte[idLength];
                    header.get(id);
                    base = index.offsetOf(id);
                }
                room -= size;
                if (size < 0 || room < 0 || chain.size() > LONGEST_CHAIN || (type >= OFFSET_DELTA && base < 0)) {
                    return null;
                }
                try (InputStream in = new InflaterInputStream(
                        new BufferedInputStream(Channels.newInputStream(pack.position(offset + header.position()))))) {
                    chain.push(inflated(in, size));
                }
                offset = base;
            }
        }
        byte[] object = chain.pop();
        while (object != null && !chain.isEmpty()) {
            object = applied(ByteBuffer.wrap(chain.pop()), object, Math.max(mostBytes, 2L * object.length));
        }
        return object == null || object.length > mostBytes ? null : object;
    }

    /** A delta is a list of ranges to copy from its base, and of new bytes. */
    private static byte @Nullable [] applied(ByteBuffer delta, byte[] base, long mostBytes) {
        size(delta);
        long size = size(delta);
        if (size < 0 || size > Math.min(mostBytes, 1 << 30)) {
            return null;
        }
        byte[] result = new byte[(int) size];
        for (int filled = 0; delta.hasRemaining(); ) {
            int order = delta.get();
            int count = order;
            if (order >= 0) {
                delta.get(result, filled, count);
            } else {
                int from = sparseNumber(delta, order & 0x0F);
                count = sparseNumber(delta, order >> 4 & 7);
                count = count == 0 ? 0x10000 : count;
                System.arraycopy(base, from, result, filled, count);
            }
            filled += count;
        }
        return result;
    }

    /** A number of which only the bytes that a mask names are written. */
    private static int sparseNumber(ByteBuffer in, int mask) {
        int value = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            value |= (mask >> i & 1) == 0 ? 0 : (in.get() & 0xFF) << (Byte.SIZE * i);
        }
        return value;
    }

    /** Seven bits at a time, lowest first. */
    private static long size(ByteBuffer in) {
        long value = 0;
        for (int shift = 0, next = -1; next < 0; shift += 7) {
            next = in.get();
            value |= (next & 0x7FL) << shift;
        }
        return value;
    }
}
