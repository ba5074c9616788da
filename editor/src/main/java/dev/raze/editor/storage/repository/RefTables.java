package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up references in git's reftable format: a stack of files, each with blocks of records in order of name. */
record RefTables(Path folder, int idLength) {
    private static final int MAGIC = 0x52454654; // REFT
    private static final int HEADER = 24;
    private static final int LOW_24_BITS = 0xFFFFFF;
    private static final int DELETED = 0;
    private static final int ID_AND_PEELED_ID = 2;
    private static final int SYMBOLIC = 3;

    boolean exist() {
        return Files.isRegularFile(folder.resolve("tables.list"));
    }

    /** What a loose file of that reference would hold, or nothing. The newest table that has the name counts. */
    String read(String name) throws IOException {
        List<String> tables =
                GitFiles.read(folder.resolve("tables.list")).lines().toList();
        for (int i = tables.size() - 1; i >= 0; i--) {
            Path table = GitFiles.resolve(folder, tables.get(i));
            if (!Files.isRegularFile(table)) {
                throw GitFiles.damaged(table);
            }
            try (FileChannel channel = FileChannel.open(table)) {
                String value = inTable(channel, name.getBytes(StandardCharsets.UTF_8));
                if (value != null) {
                    return value;
                }
            } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
                throw GitFiles.damaged(table);
            }
        }
        return "";
    }

    /** It needs no index, since HEAD and the branches sort before the many remote branches and tags. */
    private @Nullable String inTable(FileChannel table, byte[] wanted) throws IOException {
        ByteBuffer header = PackIndex.read(table, 0, HEADER);
        if (header.getInt() != MAGIC) {
            throw new IllegalArgumentException();
        }
        int blockSize = header.getInt(4) & LOW_24_BITS;
        // The first block holds the file's header, which names the hash from version 2 on.
        int lead = header.get(4) == 1 ? HEADER : HEADER + Integer.BYTES;
        for (long start = 0; ; lead = 0) {
            int kindAndLength =
                    PackIndex.read(table, start + lead, Integer.BYTES).getInt();
            if (kindAndLength >>> 24 != 'r') {
                return null;
            }
            int length = kindAndLength & LOW_24_BITS;
            ByteBuffer block = PackIndex.read(table, start, length + 1);
            boolean isPadded = block.get(length) == 0;
            block.limit(length - Short.BYTES - 3 * block.getChar(length - Short.BYTES));
            byte[] name = {};
            for (block.position(lead + Integer.BYTES); block.hasRemaining(); ) {
                long kept = GitFiles.offsetNumber(block);
                long lengthAndType = GitFiles.offsetNumber(block);
                name = GitFiles.nextName(name, kept, block, lengthAndType >> 3);
                String value = value(block, (int) lengthAndType & 7);
                int order = Arrays.compareUnsigned(name, wanted);
                if (order >= 0) {
                    return order == 0 ? value : null;
                }
            }
            start += isPadded ? Math.max(length, blockSize) : length;
        }
    }

    private String value(ByteBuffer in, int type) {
        // The number of the update that wrote it.
        GitFiles.offsetNumber(in);
        if (type == SYMBOLIC) {
            byte[] target = GitFiles.nextName(new byte[0], 0, in, GitFiles.offsetNumber(in));
            return Repository.SYMBOLIC + new String(target, StandardCharsets.UTF_8);
        }
        byte[] ids = new byte[type == DELETED ? 0 : type == ID_AND_PEELED_ID ? 2 * idLength : idLength];
        in.get(ids);
        return HexFormat.of().formatHex(ids, 0, Math.min(ids.length, idLength));
    }
}
