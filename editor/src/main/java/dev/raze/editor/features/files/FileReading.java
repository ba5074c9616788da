package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Spool;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file as it is now, and the edit that leads there from a text that the buffer has. */
record FileReading(LoadedFile file, Change change) {
    /** A shorter text is not kept in temporary files. */
    private static final long LARGE = 8 << 20;

    /** With more parts than one in this many bytes, the copies would take more room than they save. */
    private static final long BYTES_PER_PART = 2048;

    /** Of a large file, only what differs is kept. The rest is shared with the known text. */
    static FileReading of(Path path, @Nullable Encoding encoding, Text known, SizeLimit limit, Progress progress) {
        if (known.length() <= LARGE) {
            return read(path, encoding, known, limit, progress);
        }
        Spool.startNewFiles();
        FileReading reading = read(path, encoding, known, limit, progress).withOwnCopies(progress);
        Spool.reclaim();
        return reading;
    }

    private static FileReading read(
            Path path, @Nullable Encoding encoding, Text known, SizeLimit limit, Progress progress) {
        LoadedFile file = Loader.openDecompressing(path, encoding, limit).finish(progress);
        return new FileReading(file, TextDiff.between(known, file.text(), progress));
    }

    /** A slice would keep the whole temporary file that it lies in, so the new parts are copied out of it. */
    private FileReading withOwnCopies(Progress progress) {
        Spool.startNewFiles();
        Delta delta = change.delta();
        Text read = file.text();
        long added = 0;
        for (int part = 0; part < delta.size(); part++) {
            added += delta.newTo(part) - delta.newFrom(part);
        }
        if (added > read.length() / 2 || delta.size() > read.length() / BYTES_PER_PART) {
            return new FileReading(file, new Change(change.before(), read, delta));
        }
        Change.Builder spliced = Change.on(change.before());
        for (int part = 0; part < delta.size(); part++) {
            progress.report(part, delta.size());
            spliced.replace(
                    delta.from(part), delta.to(part), copyOf(read, delta.newFrom(part), delta.newTo(part), added));
        }
        Change copied = spliced.build();
        return new FileReading(file.withText(copied.after()), copied);
    }

    private static Text copyOf(Text text, long from, long to, long jobSize) {
        TextBuilder copy = new TextBuilder(jobSize);
        byte[] block = new byte[(int) Math.min(to - from, 1 << 16)];
        for (long at = from; at < to; at += block.length) {
            int count = (int) Math.min(block.length, to - at);
            text.read(at, at + count, block, 0);
            copy.append(block, 0, count);
        }
        return copy.build();
    }
}
