package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.disk.FileGrowth;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a save may write over, and how.
 *
 * @param expected what must be on disk: {@link FileStamp#MISSING} for a new file, null to overwrite anything
 * @param known what the file held at that stamp, if it may have grown since. What was appended then follows the text.
 * @param inPlace whether a file that is there is always overwritten, and never replaced by a new one
 * @param despiteWriter whether to go on where a {@link NonAppendingWriter} would stop the save
 */
public record SaveOptions(
        @Nullable FileStamp expected, @Nullable LoadedFile known, boolean inPlace, boolean despiteWriter) {
    public static SaveOptions over(@Nullable FileStamp expected) {
        return new SaveOptions(expected, null, false, false);
    }

    /** Lets the file have grown, unless it is compressed. */
    public static SaveOptions overStartOf(LoadedFile known) {
        return new SaveOptions(known.stamp(), known.container() == null ? known : null, false, false);
    }

    public SaveOptions withInPlace(boolean always) {
        return new SaveOptions(expected, known, always, despiteWriter);
    }

    public SaveOptions ignoringWriter() {
        return new SaveOptions(expected, known, inPlace, true);
    }

    /** Where the bytes start that are kept after the text. */
    long keptFrom() {
        return known == null ? Long.MAX_VALUE : known.stamp().size();
    }

    /** Whether a stamp may be that of the expected file after an append. */
    boolean mayHaveGrownTo(FileStamp found) {
        return known != null && found.isSameFile(known.stamp()) && found.size() > keptFrom();
    }

    /** @throws ChangedOnDisk unless the stamp is the expected one */
    void requireUnchanged(FileStamp found) {
        if (expected != null && !expected.equals(found)) {
            throw new ChangedOnDisk(found);
        }
    }

    /** As {@link #requireUnchanged}, but the file may have grown if all its older bytes are the same. */
    void requireSameStart(Path file, Progress progress) {
        FileStamp found = FileStamp.of(file);
        if (known == null || !mayHaveGrownTo(found) || !FileGrowth.keepsOlderBytes(known, file, progress)) {
            requireUnchanged(found);
        }
    }
}
