package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.compression.Container;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, and what it takes to write it back.
 *
 * @param ending the commonest line ending, or LF if there is none
 * @param stamp the file just before it was read; {@link FileStamp#MISSING} for a stream
 * @param doubtful whether the encoding is a guess that may well be wrong
 * @param container null unless the file is compressed
 */
public record LoadedFile(
        Text text,
        Encoding encoding,
        Ending ending,
        FileStamp stamp,
        boolean doubtful,
        @Nullable Container container) {
    public LoadedFile(Text text, Encoding encoding, Ending ending, FileStamp stamp) {
        this(text, encoding, ending, stamp, false, null);
    }

    public LoadedFile inside(@Nullable Container found) {
        return new LoadedFile(text, encoding, ending, stamp, doubtful, found);
    }

    /** For a text with the same bytes. */
    public LoadedFile withText(Text same) {
        return new LoadedFile(same, encoding, ending, stamp, doubtful, container);
    }

    public LoadedFile stamped(FileStamp other) {
        return new LoadedFile(text, encoding, ending, other, doubtful, container);
    }

    LoadedFile withDoubt(boolean isDoubtful) {
        return new LoadedFile(text, encoding, ending, stamp, isDoubtful, container);
    }
}
