package dev.raze.editor.storage.repository;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads the small text files that git keeps. */
final class GitFiles {
    private static final int MOST_MEGABYTES = 8;
    private static final int LONGEST_NAME = 1 << 15;

    private GitFiles() {}

    /** The text of a regular file, or nothing. A pipe in its place would block for ever. */
    static String read(Path file, LinkOption... options) throws IOException {
        if (!Files.isRegularFile(file, options)) {
            return "";
        }
        if (Files.size(file) > MOST_MEGABYTES << 20) {
            throw new IOException(file + " is larger than " + MOST_MEGABYTES + " MB");
        }
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    static Path resolve(Path folder, String name) throws IOException {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new IOException("git names a file that cannot exist: " + e.getMessage(), e);
        }
    }

    static IOException damaged(Object what) {
        return new IOException(what + " is damaged, or in a format that raze cannot read");
    }

    /**
     * A name that starts with some bytes of the one before it, and goes on with the next bytes of the input.
     *
     * @throws IllegalArgumentException if the earlier name or the input is too short
     */
    static byte[] nextName(byte[] before, long kept, ByteBuffer in, long added) {
        if (kept < 0 || kept > before.length || added < 0 || added > in.remaining() || kept + added > LONGEST_NAME) {
            throw new IllegalArgumentException();
        }
        byte[] name = Arrays.copyOf(before, (int) (kept + added));
        in.get(name, (int) kept, (int) added);
        return name;
    }

    /** The number that packs and the index write seven bits at a time, highest first. */
    static long offsetNumber(ByteBuffer in) {
        int next = in.get();
        long value = next & 0x7F;
        while (next < 0) {
            next = in.get();
            value = (value + 1) << 7 | (next & 0x7F);
        }
        return value;
    }
}
