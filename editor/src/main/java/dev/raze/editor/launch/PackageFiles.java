package dev.raze.editor.launch;

import dev.raze.editor.cli.Options;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the package's generated files. The arguments are the folder, the version and the build's time. */
final class PackageFiles {
    private PackageFiles() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        CommandSpec model = new CommandLine(new Options()).getCommandSpec();
        String date = args[2].substring(0, "YYYY-MM-DD".length());
        write(folder.resolve("share/man/man1/raze.1"), ManPage.of(model, args[1], date));
        write(folder.resolve("share/bash-completion/completions/raze"), BashCompletion.of(model));
        write(folder.resolve("share/zsh/site-functions/_raze"), ZshCompletion.of(model));
        write(folder.resolve("lib/build"), fingerprint() + "\n");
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
