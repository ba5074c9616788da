package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.disk.Decoded;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.CorruptData;
import dev.raze.editor.storage.state.Patch;
import dev.raze.editor.storage.state.SerialExecutor;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one journal: all its whole batches, up to the first that is not. */
final class JournalReplay {
    private final BatchReader in;
    private final JournalHeader header;
    private final Path path;
    private final long time;
    private final Progress progress;
    private final List<Delta> steps = new ArrayList<>();
    private Text text = Text.EMPTY;
    private long cursor;

    /** Reads only the header. */
    JournalReplay(FileChannel channel, Path path, long time, Progress progress) throws IOException {
        in = new BatchReader(channel, StoredFormat.JOURNAL);
        header = JournalHeader.read(in);
        this.path = path;
        this.time = time;
        this.progress = progress;
    }

    JournalHeader header() {
        return header;
    }

    /**
     * Reads the rest.
     *
     * @param onDisk what the file holds now, if that is known
     * @throws EOFException or {@link CorruptData} if not even the first batch is whole
     */
    Recovery finish(@Nullable Decoded onDisk) throws IOException {
        Decoded found = onDisk == null ? null : findBase(onDisk);
        if (onDisk == null || found == null) {
            return header.holdsBase() || header.base().length() == 0
                    ? recovery(replay(readBase()), Recovery.Base.IN_JOURNAL)
                    : recovery(inserting(salvage()), Recovery.Base.LOST);
        }
        // A log that has grown since still begins with the base.
        boolean whole = found.text().length() == header.base().length();
        in.skipNBytes(header.holdsBase() ? header.base().length() : 0);
        Change change = replay(
                whole ? found.text() : found.text().slice(0, header.base().length()));
        if (header.encodings() == null && !found.encoding().equals(onDisk.encoding())) {
            change = corrected(found.encoding(), onDisk);
        }
        if (!whole && header.base().length() > 0 && found.encoding().equals(onDisk.encoding())) {
            return recovery(withLaterLines(onDisk.text()), Recovery.Base.IN_FILE);
        }
        return recovery(change, whole ? Recovery.Base.IN_FILE : Recovery.Base.IN_JOURNAL);
    }

    /** The journal holds only what had been appended before its last edit. A save must not drop the rest. */
    private Change withLaterLines(Text grown) {
        Change change = TextDiff.between(grown, text, progress);
        Delta delta = change.delta();
        int last = delta.size() - 1;
        if (last < 0 || delta.to(last) < grown.length()) {
            return change;
        }
        Text later = grown.slice(Math.max(delta.from(last), header.base().length()), grown.length());
        return TextDiff.between(grown, text.concat(later), progress);
    }

    /** The reading of the file that begins with the base. */
    private @Nullable Decoded findBase(Decoded onDisk) {
        if (startsWithBase(onDisk)) {
            return onDisk;
        }
        EncodingChoice encodings = header.encodings();
        Stream<Decoded> others = encodings == null
                ? onDisk.earlierReadings(progress).stream()
                : Stream.ofNullable(onDisk.as(encodings.read(), progress));
        return others.filter(this::startsWithBase).findFirst().orElse(null);
    }

    private boolean startsWithBase(Decoded reading) {
        Text all = reading.text();
        long length = header.base().length();
        return all.length() >= length && header.base().matches(all.length() == length ? all : all.slice(0, length));
    }

    private Text readBase() throws IOException {
        TextBuilder base = new TextBuilder(header.base().length());
        byte[] block = new byte[1 << 16];
        while (base.length() < header.base().length()) {
            progress.report(base.length(), header.base().length());
            int count =
                    in.read(block, 0, (int) Math.min(block.length, header.base().length() - base.length()));
            CorruptData.unless(count > 0);
            base.append(block, 0, count);
        }
        return base.build();
    }

    private Change replay(Text base) throws IOException {
        Patch patch = new Patch(base);
        text = base;
        eachBatch(() -> {
            Change change = patch.read(in, text);
            cursor = Varints.read(in, change.after().length());
            text = change.after();
            steps.add(change.delta());
        });
        return new Change(base, text, Delta.of(steps));
    }

    private Text salvage() throws IOException {
        Salvage salvage = new Salvage(header.base().length());
        eachBatch(() -> salvage.read(in));
        return salvage.text();
    }

    private void eachBatch(SerialExecutor.IoAction read) throws IOException {
        read.run();
        try {
            while (in.next()) {
                progress.report(0, 0);
                read.run();
            }
        } catch (EOFException | CorruptData torn) {
            // The crash came in the middle of a write. What came before it counts.
        }
    }

    /** The text was edited in a wrong encoding. This gives what saving it and opening the file now would. */
    private Change corrected(Encoding wrong, Decoded onDisk) {
        Text right = new Decoded(text, wrong).correctedTo(onDisk.encoding(), progress);
        Change change = TextDiff.between(onDisk.text(), right, progress);
        cursor = change.delta().isEmpty() ? 0 : change.delta().newTo(0);
        return change;
    }

    private static Change inserting(Text text) {
        return Change.on(Text.EMPTY).replace(0, 0, text).build();
    }

    private Recovery recovery(Change change, Recovery.Base base) {
        return new Recovery(path, header.file(), time, change, cursor, base, header.encodings());
    }
}
