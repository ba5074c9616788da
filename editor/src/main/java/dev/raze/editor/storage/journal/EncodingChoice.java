package dev.raze.editor.storage.journal;

import dev.raze.editor.storage.disk.Encoding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The encodings of a buffer.
 *
 * @param read what its file was read in
 * @param toWrite what the next save writes
 * @param byUser whether the user named them
 */
public record EncodingChoice(Encoding read, Encoding toWrite, boolean byUser) {
    public static final EncodingChoice UTF_8 = new EncodingChoice(Encoding.UTF_8, Encoding.UTF_8, false);

    // Written out because the generated ones are slow to link, and the first key would wait for that.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EncodingChoice that
                && read.equals(that.read)
                && toWrite.equals(that.toWrite)
                && byUser == that.byUser;
    }

    @Override
    public int hashCode() {
        return Objects.hash(read, toWrite, byUser);
    }
}
