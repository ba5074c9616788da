package dev.raze.editor.storage.compression;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The compressed file that a text was found in.
 *
 * @param damage why the text is not all that the file should hold, as in "is cut short"; null if the file is sound
 */
public record Container(Compression format, @Nullable String damage) {
    /** For a file that is yet to be written. Null unless its name promises a format. */
    public static @Nullable Container forNew(Path path) {
        Compression format = Compression.byName(path);
        return format == null ? null : new Container(format, null);
    }

    /** What a file of this name is called once it is unpacked, which tells its language. */
    public String innerName(String name) {
        boolean isNamedAsGzip = format == Compression.BGZF && !name.endsWith(format.extension);
        String extension = (isNamedAsGzip ? Compression.GZIP : format).extension;
        return name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
    }
}
