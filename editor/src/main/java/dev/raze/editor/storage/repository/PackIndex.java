package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Says where in a pack each object lies. Version 2 is what git has written since 2008. */
record PackIndex(Path file, Path pack, int idLength) {
    private static final long VERSION_2 = 0xFF744F63_00000002L;
    private static final int HEADER = 8;
    private static final int IDS = HEADER + 256 * Integer.BYTES;

    static List<PackIndex> in(Path folder, int idLength) throws IOException {
        List<PackIndex> indexes = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.idx")) {
                for (Path file : files) {
                    Path pack = Path.of(file.toString().replaceFirst("idx$", "pack"));
                    if (Files.isRegularFile(file) && Files.isRegularFile(pack)) {
                        indexes.add(new PackIndex(file, pack, idLength));
                    }
                }
            }
        }
        return indexes;
    }

    /** Up to {@code count} bytes. */
    static ByteBuffer read(FileChannel channel, long offset, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        int last = 0;
        while (bytes.hasRemaining() && last >= 0) {
            last = channel.read(bytes, offset + bytes.position());
        }
        return bytes.flip();
    }

    /** -1 if the pack lacks it. */
    long offsetOf(byte[] id) throws IOException {
        try (FileChannel index = FileChannel.open(file)) {
            ByteBuffer head = read(index, 0, IDS);
            if (head.getLong() != VERSION_2) {
                throw GitFiles.damaged(file);
            }
            long count = head.getInt(IDS - Integer.BYTES);
            int firstByte = id[0] & 0xFF;
            long low = firstByte == 0 ? 0 : head.getInt(HEADER + (firstByte - 1) * Integer.BYTES);
            long high = head.getInt(HEADER + firstByte * Integer.BYTES);
            while (low < high) {
                long middle = (low + high) / 2;
                int order = Arrays.compareUnsigned(
                        read(index, IDS + middle * idLength, idLength).array(), id);
                if (order == 0) {
                    return offsetAt(index, count, middle);
                }
                low = order < 0 ? middle + 1 : low;
                high = order < 0 ? high : middle;
            }
            return -1;
        }
    }

    /** After the ids come their checksums, their offsets, and those offsets that need 64 bits. */
    private long offsetAt(FileChannel index, long count, long entry) throws IOException {
        long offsets = IDS + count * (idLength + Integer.BYTES);
        int small = read(index, offsets + entry * Integer.BYTES, Integer.BYTES).getInt();
        long large = offsets + count * Integer.BYTES + (long) (small & Integer.MAX_VALUE) * Long.BYTES;
        return small >= 0 ? small : read(index, large, Long.BYTES).getLong();
    }
}
