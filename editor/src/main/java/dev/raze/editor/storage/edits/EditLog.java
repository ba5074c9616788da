package dev.raze.editor.storage.edits;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** Records which steps of an edit are in effect, while they are made or taken back. It holds the edit's lock. */
public final class EditLog implements AutoCloseable {
    /** In the order of their stored numbers. */
    private static final List<StoredEdit.Stage> STAGES =
            List.of(StoredEdit.Stage.CUT_SHORT, StoredEdit.Stage.APPLIED, StoredEdit.Stage.UNDONE);

    private final PrivateFolder store;
    private final StoredEdit edit;
    private final FileChannel lock;
    private final FileChannel channel;
    private final BatchWriter out;
    private final BitSet recorded = new BitSet();

    /** Writes the log anew, which drops any torn end. */
    EditLog(PrivateFolder store, StoredEdit edit, FileChannel lock) throws IOException {
        this.store = store;
        this.edit = edit;
        this.lock = lock;
        Path fresh = store.folder().resolve(edit.id() + PrivateFolder.NEW);
        channel = store.create(fresh);
        try {
            out = new BatchWriter(channel.truncate(0), StoredFormat.EDIT_LOG, Progress.NONE);
            Varints.writeString(out, edit.title());
            Varints.write(out, edit.time(), edit.files(), edit.size());
            out.endBatch();
            record(StoredEdit.Stage.CUT_SHORT, edit.inEffect());
            PrivateFolder.rename(fresh, EditStore.LOG);
            store.sync();
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    static StoredEdit read(String id, Path log) throws IOException {
        try (FileChannel channel = FileChannel.open(log)) {
            BatchReader in = new BatchReader(channel, StoredFormat.EDIT_LOG);
            CorruptData.unless(in.next());
            String title = Varints.readString(in);
            long time = Varints.read(in);
            int files = (int) Varints.read(in, Integer.MAX_VALUE);
            int size = (int) Varints.read(in, Integer.MAX_VALUE);

            StoredEdit.Stage stage = StoredEdit.Stage.CUT_SHORT;
            BitSet inEffect = new BitSet();
            try {
                while (in.next()) {
                    InputStream entry = new ByteArrayInputStream(in.readAllBytes());
                    stage = STAGES.get((int) Varints.read(entry, STAGES.size() - 1L));
                    while (entry.available() > 0) {
                        inEffect.flip((int) Varints.read(entry, size - 1L));
                    }
                }
            } catch (EOFException | CorruptData torn) {
                // Nothing is done before its entry is whole, so the earlier entries tell all.
            }
            return new StoredEdit(id, title, time, files, size, stage, inEffect);
        }
    }

    /** The edit as it was when this log was opened. */
    public StoredEdit edit() {
        return edit;
    }

    /** Returns once it is on the disk. */
    public void record(StoredEdit.Stage stage, BitSet inEffect) throws IOException {
        Varints.write(out, STAGES.indexOf(stage));
        recorded.xor(inEffect);
        for (int step = recorded.nextSetBit(0); step >= 0; step = recorded.nextSetBit(step + 1)) {
            Varints.write(out, step);
        }
        recorded.clear();
        recorded.or(inEffect);
        out.commit();
    }

    /** Where a step keeps what it deletes. */
    public DeletedFiles deletedBy(int step) {
        return new DeletedFiles(store, store.folder().resolve(edit.id() + "." + step + DeletedFiles.KIND));
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            channel.close();
        }
    }
}
