package dev.raze.editor.storage.history;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.SerialExecutor;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one buffer's tree of versions and its cursor for the next time that the file is opened. */
public final class HistoryStore {
    private final HistoryFolder historyFolder;
    private final SerialExecutor executor;
    private final HistorySync historySync;

    /**
     * What was kept of a file.
     *
     * @param cursor an offset in the saved text
     * @param chosen the file in the encoding that the user chose for it last time, if there was one. The past is then
     *     that of this text.
     */
    public record Restored(
            PastVersions past, long cursor, @Nullable Decoded chosen) {
        /** The document with its past. The cursor goes to its old place too, if it has not left the start. */
        public Document into(Document document) {
            Document grafted = document.graft(past);
            boolean untouched = document.history().versions().size() == 1
                    && document.history().awaitsPast()
                    && !grafted.history().awaitsPast()
                    && document.selections().size() == 1
                    && document.selections().primary().to() == 0;
            return untouched ? grafted.select(Selections.at(cursor)) : grafted;
        }
    }

    HistoryStore(HistoryFolder historyFolder, SerialExecutor executor, @Nullable Path file) {
        this.historyFolder = historyFolder;
        this.executor = executor;
        this.historySync = new HistorySync(historyFolder, file);
    }

    /** Reads what is kept, and then tells the listener, even if that is nothing. */
    void restore(Decoded loaded, boolean encodingIsChosen, Consumer<@Nullable Restored> listener) {
        executor.run(() -> {
            Restored restored = null;
            try {
                restored = historySync.restore(loaded, encodingIsChosen);
            } finally {
                listener.accept(restored);
            }
        });
    }

    /**
     * Call it after a save, a save-as or a reload, once the document has {@link Document#markSaved} that version.
     *
     * @param chosen the file's encoding, if the user named it
     */
    public void saved(Path file, Document document, @Nullable Encoding chosen) {
        executor.run(() -> historySync.saved(file, document, chosen));
    }

    /** Keeps the cursor and the unsaved versions too. */
    public void close(Document document, @Nullable Encoding chosen) {
        executor.run(() -> historySync.close(document, chosen));
    }

    /** Removes what is kept, and waits for that. The document must then lose its history too; later edits are kept. */
    public void forget() {
        historyFolder.awaitRemoval(historySync::forget);
    }
}
