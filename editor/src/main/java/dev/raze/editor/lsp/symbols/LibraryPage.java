package dev.raze.editor.lsp.symbols;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.lsp4j.Location;

/** The source of something in a library, which is no file of its own, with a place in it. */
record LibraryPage(String name, Text text, long offset) {
    /** As {@code jar:file:///lib.jar!/a/B.java}, {@code zipfile:///lib.zip::a/b.py} or {@code zip:/lib.zip/a/b.ts}. */
    private static final Pattern IN_ARCHIVE =
            Pattern.compile("(?:jar:file|jar|zipfile|zip):(?://)?(/.*?\\.(?:jar|zip))(?:!/|::|/)(.+)");

    static CompletableFuture<LibraryPage> request(RunningServer server, Location location) {
        String uri = location.getUri();
        return server.request(
                session -> uri.startsWith("jdt:") ? session.classFile(uri) : CompletableFuture.completedFuture(null),
                (session, source) -> {
                    Text text = source instanceof String string ? Text.of(string) : fromArchive(uri);
                    if (text.length() == 0) {
                        throw new Failure(session.name + " has no source for " + nameOf(location));
                    }
                    return new LibraryPage(
                            nameOf(location),
                            text,
                            session.positions(text).offset(location.getRange().getStart()));
                });
    }

    /** The last two parts of its path, such as a package and a class. */
    static String nameOf(Location location) {
        List<String> parts =
                List.of(decode(location.getUri().split("\\?", 2)[0]).split("/", 0));
        return Markup.brief(String.join("/", parts.subList(Math.max(0, parts.size() - 2), parts.size())));
    }

    private static Text fromArchive(String uri) {
        Matcher parts = IN_ARCHIVE.matcher(decode(uri));
        if (!parts.matches() || !new File(parts.group(1)).isFile()) {
            throw new Failure("that is not in a file, but at " + Markup.brief(uri));
        }
        try (ZipFile archive = new ZipFile(parts.group(1))) {
            ZipEntry entry = archive.getEntry(parts.group(2));
            return entry == null || entry.getName().endsWith(".class")
                    ? Text.EMPTY
                    : Text.of(
                            Utf8.decode(archive.getInputStream(entry).readNBytes((int) LanguageServers.LARGEST_TEXT)));
        } catch (IOException e) {
            throw new Failure("cannot read " + parts.group(1) + ": " + IoErrors.of(e));
        }
    }

    private static String decode(String uri) {
        try {
            return URLDecoder.decode(uri.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return uri;
        }
    }
}
