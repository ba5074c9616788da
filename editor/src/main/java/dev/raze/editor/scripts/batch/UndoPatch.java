package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A patch that takes a run back. Each file's part is written before that file is saved, so the patch is whole however
 * the run ends. Any thread may use it.
 */
public final class UndoPatch implements AutoCloseable {
    private static final String HEADER = "--- ";
    private static final String FILLER = "#".repeat(63) + "\n";

    private final Path file;
    private final Path base;
    private final FileChannel channel;
    /** An earlier run's patch stays until this run has something to put in its place. */
    private boolean holdsEarlierPatch;

    private final Map<Path, Part> parts = new ConcurrentHashMap<>();
    private volatile boolean keepsParts;

    /** Work on the files that a part takes back. */
    public interface Save {
        void run() throws IOException;
    }

    record Part(long start, Text diff) {}

    private UndoPatch(Path file, Path base, FileChannel channel) throws IOException {
        this.file = file;
        this.base = base;
        this.channel = channel;
        holdsEarlierPatch = channel.size() > 0;
    }

    /**
     * Opens the patch, which is to be applied in the folder {@code base}.
     *
     * @throws Failure if it cannot be written, or if the file is there and is something else
     */
    public static UndoPatch open(Path file, Path base) {
        try {
            if (Files.exists(file) && !isReplaceable(file)) {
                throw new Failure("--undo-patch: " + file + " is there and is not a patch, so name another file");
            }
            return new UndoPatch(
                    file, base, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    /** Writes the way back from a change to a file, and then runs {@code save}. If either fails, neither counts. */
    public void record(Path path, Change change, Encoding before, Encoding after, Runnable save) throws IOException {
        Part part = record(path, path, change, before, after, save);
        if (keepsParts) {
            parts.put(path, part);
        }
    }

    /** From now on it holds each part in memory, so that {@link #recordRename} can follow {@link #record}. */
    void expectRenames() {
        keepsParts = true;
    }

    /** Writes the way back from a rename, and then runs {@code move}. A patch has one part for a file, so this takes in its edit. */
    public void recordRename(Path from, Path to, Save move) throws IOException {
        DiffName moved = DiffName.of(to, base);
        Text diff = Text.of(moved.renameHeader(DiffName.of(from, base)));
        Part edit = parts.get(from);
        if (edit != null) {
            Text belowName = edit.diff.slice(edit.diff.atLine(1).offset(), edit.diff.length());
            diff = diff.concat(Text.of(HEADER + moved.under("a") + "\n")).concat(belowName);
        }
        write(diff, move);
        if (edit != null) {
            withdraw(edit.start, edit.start + edit.diff.length());
        }
    }

    /** The same where {@code save} also moves the file to a target. */
    Part record(Path path, Path target, Change change, Encoding before, Encoding after, Runnable save)
            throws IOException {
        Text diff = DiskDiff.of(
                DiffName.of(target, base), DiffName.of(path, base), change.inverse(), after, before, Progress.NONE);
        return write(diff, save::run);
    }

    private Part write(Text diff, Save save) throws IOException {
        long start = append(diff);
        try {
            save.run();
            return new Part(start, diff);
        } catch (IOException | RuntimeException | Error e) {
            withdraw(start, start + diff.length());
            throw e;
        }
    }

    /** Whether nothing was recorded, and the file is still as an earlier run left it. */
    public synchronized boolean holdsEarlierPatch() {
        return holdsEarlierPatch;
    }

    @Override
    public void close() {
        try (channel) {
            channel.force(false);
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private synchronized long append(Text diff) throws IOException {
        if (holdsEarlierPatch) {
            channel.truncate(0);
            holdsEarlierPatch = false;
        }
        long start = channel.size();
        try {
            diff.writeTo(Channels.newOutputStream(channel.position(start)));
            return start;
        } catch (IOException e) {
            channel.truncate(start);
            throw cannotWrite(file, e);
        }
    }

    /** Other parts may follow by now. Then this one becomes lines that patch and git pass over. */
    private synchronized void withdraw(long from, long to) throws IOException {
        if (channel.size() == to) {
            channel.truncate(from);
            return;
        }
        OutputStream out = Channels.newOutputStream(channel.position(from));
        for (long left = to - from; left > 0; left -= FILLER.length()) {
            out.write(Utf8.encode(FILLER.substring((int) Math.max(0, FILLER.length() - left))));
        }
    }

    /** A forgotten argument must not turn the first file to edit into the patch. */
    private static boolean isReplaceable(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = Utf8.decode(in.readNBytes(FILLER.length()));
            boolean isNamedSo =
                    file.toString().endsWith(".patch") || file.toString().endsWith(".diff");
            return isNamedSo
                    || start.isEmpty()
                    || start.startsWith("diff --git ")
                    || start.equals(FILLER)
                    || start.startsWith(HEADER + "a/")
                    || start.startsWith(HEADER + "\"a/");
        }
    }

    private static Failure cannotWrite(Path file, IOException cause) {
        return new Failure("cannot write the undo patch " + file + ": " + IoErrors.of(cause));
    }
}
