package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Unsaved work that a crash has left.
 *
 * @param journal where it is kept
 * @param file null for a buffer that had none
 * @param time when it was last written, in milliseconds since 1970
 * @param change from the saved text to the text at the crash
 * @param encodings null if the journal does not say
 */
public record Recovery(
        Path journal,
        @Nullable Path file,
        long time,
        Change change,
        long cursor,
        Base base,
        @Nullable EncodingChoice encodings) {
    /** Where the saved text was found, the best first. */
    public enum Base {
        IN_FILE,
        /** The file has changed or gone, or there never was one. */
        IN_JOURNAL,
        /** Nowhere, so the text is only the pieces that were inserted. */
        LOST
    }

    public Text text() {
        return change.after();
    }

    public boolean wasDeclined() {
        return journal.toString().endsWith(JournalFolder.DECLINED);
    }
}
