package dev.raze.editor.lsp.protocol;

import dev.raze.editor.storage.disk.FileIdentity;
import java.io.File;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Paths as {@code file:} URIs, and back. */
public final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://(?:localhost)?)?(/(?!/).*)");

    private FileUris() {}

    static String of(Path path) {
        String uri = path.toUri().toASCIIString();
        return uri.endsWith("/") && path.getParent() != null ? uri.substring(0, uri.length() - 1) : uri;
    }

    /**
     * The file with every link followed, or null if the URI names none, as one into an archive does. Servers differ in
     * what they escape, so URIs are never compared. It reads the disk.
     */
    public static @Nullable Path toPath(String uri) {
        Path path = decode(uri);
        return path == null ? null : FileIdentity.realLocation(path);
    }

    /** Like {@link #toPath}, but a link at the end is not followed, so that it is itself renamed or deleted. */
    public static @Nullable Path toEntry(String uri) {
        Path path = decode(uri);
        return path == null ? null : FileIdentity.entryLocation(path.normalize());
    }

    private static @Nullable Path decode(String uri) {
        Matcher file = FILE.matcher(uri);
        if (!file.matches()) {
            return null;
        }
        try {
            String name = URLDecoder.decode(file.group(1).replace("+", "%2B"), StandardCharsets.UTF_8);
            return new File(name).toPath();
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
