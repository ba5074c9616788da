package dev.raze.editor.start.packaging;

import dev.raze.editor.start.cli.Options;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the package's generated files. The arguments are the folder, the version, the build's time and the maintainer. */
final class PackageFiles {
    private static final int GZIP_EXTRA_FLAGS = 8;
    private static final byte GZIP_BEST_COMPRESSION = 2;
    private static final DateTimeFormatter CHANGELOG_TIME =
            DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss Z", Locale.US);

    private PackageFiles() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        CommandSpec model = new CommandLine(new Options()).getCommandSpec();
        String date = args[2].substring(0, "YYYY-MM-DD".length());
        String manPage = ManPage.of(model, args[1], date);
        write(folder.resolve("share/man/man1/raze.1"), manPage);
        write(folder.resolve("share/bash-completion/completions/raze"), BashCompletion.of(model));
        write(folder.resolve("share/zsh/site-functions/_raze"), ZshCompletion.of(model));
        write(folder.resolve("share/fish/vendor_completions.d/raze.fish"), FishCompletion.of(model));
        write(folder.resolve("lib/build"), fingerprint() + "\n");
        gzip(folder.resolve("debian/raze.1.gz"), manPage);
        gzip(folder.resolve("debian/changelog.gz"), changelog(args[1], args[2], args[3]));
    }

    private static String changelog(String version, String time, String maintainer) {
        return """
                raze (%s) unstable; urgency=medium

                  * See upgrading.md in this folder for what has changed.

                 -- %s  %s
                """.formatted(version, maintainer, CHANGELOG_TIME.format(OffsetDateTime.parse(time)));
    }

    /** Debian asks for the best compression, and for the header to say so, which Java's does not. */
    private static void gzip(Path file, String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed) {
            {
                def.setLevel(Deflater.BEST_COMPRESSION);
            }
        }) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        byte[] bytes = packed.toByteArray();
        bytes[GZIP_EXTRA_FLAGS] = GZIP_BEST_COMPRESSION;
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    /** Identifies this build to the launcher. File times cannot, because a reproducible build makes them constant. */
    private static String fingerprint() throws IOException {
        CRC32 sum = new CRC32();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            try (Stream<Path> files = Files.walk(Path.of(entry))) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    sum.update(Files.readAllBytes(file));
                }
            }
        }
        return Long.toHexString(sum.getValue());
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
