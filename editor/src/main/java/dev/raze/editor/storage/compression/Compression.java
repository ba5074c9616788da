package dev.raze.editor.storage.compression;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The formats of compressed files. A file is known by its first bytes, and only a new or empty one by its name. */
public enum Compression {
    /** gzip in blocks that an index can point into, as bgzip writes it. It comes first, since it is gzip too. */
    BGZF(".bgz", "1f8b0804............060042430200"),
    GZIP(".gz", "1f8b08"),
    XZ(".xz", "fd377a585a00"),
    /** The second form is any of the 16 skippable frames, such as pzstd starts with. */
    ZSTD(".zst", "28b52ffd 5.2a4d18"),
    /** "BZh" could start a text, so the digit after it and the mark of a block or of the end count too. */
    BZIP2(".bz2", "425a683.314159265359 425a683.177245385090");

    static final int SIGNATURE_BYTES = 16;

    final String extension;

    /** In hexadecimal, with a dot for any digit and a space between two forms. */
    private final String signatures;

    Compression(String extension, String signatures) {
        this.extension = extension;
        this.signatures = signatures;
    }

    public static @Nullable Compression byName(Path path) {
        for (Compression format : values()) {
            if (path.toString().endsWith(format.extension)) {
                return format;
            }
        }
        return null;
    }

    /** The format of a regular file, or null if it is not compressed. */
    public static @Nullable Compression byContent(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return bySignature(in.readNBytes(SIGNATURE_BYTES));
        }
    }

    static @Nullable Compression bySignature(byte[] start) {
        return find(start, true);
    }

    /** Whether it takes more bytes to tell if these start compressed data. */
    static boolean isPartOfSignature(byte[] start) {
        return find(start, false) != null;
    }

    /** A stream that compresses into another. Closing it ends the data, and closes the other. */
    public OutputStream compressing(OutputStream out) throws IOException {
        return Codecs.compressing(this, out);
    }

    /** The name of the format, as in "gzip". */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Compression find(byte[] start, boolean whole) {
        String digits = HexFormat.of().formatHex(start);
        for (Compression format : values()) {
            for (String signature : format.signatures.split(" ", 0)) {
                if ((digits.length() >= signature.length()) == whole && agree(digits, signature)) {
                    return format;
                }
            }
        }
        return null;
    }

    private static boolean agree(String digits, String signature) {
        boolean same = true;
        for (int i = 0; same && i < Math.min(digits.length(), signature.length()); i++) {
            same = signature.charAt(i) == '.' || signature.charAt(i) == digits.charAt(i);
        }
        return same;
    }
}
