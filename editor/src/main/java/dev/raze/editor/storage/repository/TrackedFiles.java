package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** The paths in a repository's index, which git keeps in version 2, 3 or 4, and perhaps split in two files. */
final class TrackedFiles {
    static final TrackedFiles NONE = new TrackedFiles(new ArrayList<>());

    private static final int INDEX = 0x44495243; // DIRC
    private static final int LINK = 0x6C696E6B; // link
    private static final int STAT_BYTES = 40;
    private static final int HAS_MORE_FLAGS = 0x4000;

    private final List<String> sorted;

    private TrackedFiles(List<String> paths) {
        paths.sort(null);
        sorted = paths;
    }

    static TrackedFiles read(Path gitFolder, int idLength) throws IOException {
        Path file = gitFolder.resolve("index");
        try {
            return Files.isRegularFile(file) ? new TrackedFiles(paths(file, idLength, true)) : NONE;
        } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw GitFiles.damaged(file);
        }
    }

    /** Whether a path from the work tree's root is tracked, as a file or a submodule. */
    boolean has(String path) {
        return Collections.binarySearch(sorted, path) >= 0;
    }

    /** The index has an entry for each side of a file that is not merged. */
    List<String> unmerged() {
        return IntStream.range(1, sorted.size())
                .filter(i -> !sorted.get(i).isEmpty() && sorted.get(i).equals(sorted.get(i - 1)))
                .mapToObj(sorted::get)
                .distinct()
                .toList();
    }

    /** Whether anything is tracked in a folder. */
    boolean hasUnder(String folder) {
        String prefix = folder.concat("/");
        int found = Collections.binarySearch(sorted, prefix);
        int next = found < 0 ? -found - 1 : found;
        return next < sorted.size() && sorted.get(next).startsWith(prefix);
    }

    private static List<String> paths(Path file, int idLength, boolean mayBeSplit) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
        int version = in.getInt() == INDEX ? in.getInt() : 0;
        if (version < 2 || version > 4) {
            throw GitFiles.damaged(file);
        }
        List<String> paths = entries(in, version, idLength);
        while (mayBeSplit && in.remaining() > idLength) {
            int kind = in.getInt();
            int size = in.getInt();
            ByteBuffer extension = in.slice(in.position(), size);
            in.position(in.position() + size);
            byte[] id = new byte[idLength];
            if (kind == LINK && extension.get(id).hasRemaining() && !Arrays.equals(id, new byte[idLength])) {
                List<String> shared = paths(
                        file.resolveSibling("sharedindex." + HexFormat.of().formatHex(id)), idLength, false);
                BitSet deleted = bitmap(extension, shared.size());
                for (int i = deleted.nextClearBit(0); i < shared.size(); i = deleted.nextClearBit(i + 1)) {
                    paths.add(shared.get(i));
                }
            }
        }
        return paths;
    }

    private static List<String> entries(ByteBuffer in, int version, int idLength) {
        List<String> paths = new ArrayList<>();
        byte[] name = {};
        for (int left = in.getInt(); left > 0; left--) {
            int start = in.position();
            if ((in.position(start + STAT_BYTES + idLength).getShort() & HAS_MORE_FLAGS) != 0) {
                in.getShort();
            }
            // Version 4 writes only what differs from the name before.
            long kept = version == 4 ? name.length - GitFiles.offsetNumber(in) : 0;
            int end = in.position();
            while (in.get(end) != 0) {
                end++;
            }
            name = GitFiles.nextName(name, kept, in, end - in.position());
            in.position(version == 4 ? end + 1 : start + ((end - start + 8) & ~7));
            paths.add(new String(name, StandardCharsets.UTF_8));
        }
        return paths;
    }

    /** An EWAH bitmap: each marker word gives a run of equal words, and says how many plain words follow. */
    private static BitSet bitmap(ByteBuffer in, int bits) {
        long[] words = new long[bits / Long.SIZE + 1];
        int filled = 0;
        in.getInt();
        for (int left = in.getInt(); left > 0; left--) {
            long marker = in.getLong();
            int run = (int) (marker >>> 1);
            Arrays.fill(words, filled, filled + run, -(marker & 1));
            filled += run;
            for (long plain = marker >>> 33; plain > 0; plain--, left--) {
                words[filled++] = in.getLong();
            }
        }
        return BitSet.valueOf(words);
    }
}
