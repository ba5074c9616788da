package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the names that {@code --files-from} gives. */
public final class FileList {
    private static final int MOST_MEGABYTES = 256;

    private FileList() {}

    /**
     * The names in a file, or for {@code -} on standard input.
     *
     * @throws Failure if it cannot be read
     */
    public static List<String> read(String source, boolean endInNul, InputStream standardInput) {
        try (InputStream file = source.equals("-") ? null : Files.newInputStream(Path.of(source))) {
            byte[] bytes = (file == null ? standardInput : file).readNBytes((MOST_MEGABYTES << 20) + 1);
            if (bytes.length > MOST_MEGABYTES << 20) {
                throw new Failure("--files-from: a list is at most " + MOST_MEGABYTES + " MB");
            }
            String list = Utf8.decode(bytes);
            if (!endInNul && list.indexOf(0) >= 0) {
                throw new Failure("--files-from: the names end in NUL, so add -0");
            }
            return Arrays.stream(list.split(endInNul ? "\0" : "\r?\n"))
                    .filter(name -> !name.isEmpty())
                    .toList();
        } catch (IOException e) {
            throw new Failure("--files-from: " + source + ": " + IoErrors.of(e));
        }
    }
}
