package dev.raze.editor.history;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.text.Text;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a journal makes of a base text: all its whole batches, up to the first that is not. */
final class JournalReplay {
    private final Text base;
    private final List<Delta> steps = new ArrayList<>();
    private Text text;
    private long cursor;
    private @Nullable String fault;

    private JournalReplay(Text base) {
        this.base = base;
        this.text = base;
    }

    static JournalReplay of(FileChannel journal, Text base) throws IOException {
        JournalReplay replay = new JournalReplay(base);
        try {
            replay.read(new BatchReader(journal, StoredFormat.JOURNAL));
        } catch (EOFException torn) {
            // The crash came in the middle of a write.
        } catch (CorruptData corrupt) {
            replay.fault = corrupt.getMessage();
        }
        return replay;
    }

    Change change() {
        return new Change(base, text, Delta.of(steps));
    }

    long cursor() {
        return cursor;
    }

    /** Why not all of the journal could be used, unless it was only cut short. */
    @Nullable
    String fault() {
        return fault;
    }

    private void read(BatchReader in) throws IOException {
        if (!in.next()) {
            return;
        }
        Varints.readSized(in);
        if (!Fingerprint.read(in).matches(base)) {
            throw new CorruptData("for a text that has changed since");
        }
        Patch patch = new Patch(base);
        do {
            Change change = patch.read(in, text);
            cursor = Varints.read(in, change.after().length());
            text = change.after();
            steps.add(change.delta());
        } while (in.next());
    }
}
