package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.engine.text.Utf8;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What another program has appended to a file.
 *
 * @param stamp the file with that added. Its size leaves out half a character, which is read with the next append.
 * @param sampled whether the older bytes were compared only in places
 */
public record FileGrowth(Text added, FileStamp stamp, boolean sampled) {
    /** Older bytes are compared whole if there are no more than this, or than were added. */
    private static final long SMALL_FILE = 1 << 20;

    private static final int BLOCK = 256 * 1024;

    /**
     * Reads only the new bytes. Null if anything but an append has happened to the file, or nothing.
     *
     * @param known the file as it was last read or written
     */
    public static @Nullable FileGrowth since(LoadedFile known, Path path, Progress progress) {
        FileStamp now = FileStamp.of(path);
        if (!now.isSameFile(known.stamp()) || now.size() <= known.stamp().size()) {
            return null;
        }
        try (FileChannel file = FileChannel.open(path)) {
            FileGrowth growth = since(known, file, now, progress);
            return FileStamp.of(path).isSameFile(now) ? growth : null;
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    static @Nullable FileGrowth since(LoadedFile known, FileChannel file, FileStamp now, Progress progress)
            throws IOException {
        long more = now.size() - known.stamp().size();
        if (more <= 0 || !canGoOn(known)) {
            return null;
        }
        if (!SizeLimit.hasRoomFor(more)) {
            throw new Failure("there is too little temporary space for what was added");
        }
        try {
            boolean sampled = known.stamp().size() > Math.max(SMALL_FILE, more);
            FileGrowth growth = read(file, known, now, sampled, progress);
            // Comparing comes last, so that it also finds a rewrite that began during the reading.
            FilePrefix prefix = new FilePrefix(file, known);
            return (sampled ? prefix.matchesInPlaces() : prefix.matches(progress)) ? growth : null;
        } catch (EOFException truncated) {
            return null;
        }
    }

    /** The new stamp of a file that was touched or replaced, and holds the known bytes again. Otherwise null. */
    public static @Nullable FileStamp restamped(LoadedFile known, Path path, Progress progress) {
        FileStamp now = FileStamp.of(path);
        boolean mayBeSame =
                !now.equals(known.stamp()) && now.size() == known.stamp().size() && Files.isRegularFile(path);
        return mayBeSame && keepsOlderBytes(known, path, progress) ? now : null;
    }

    /** Whether a file still starts with every byte that was read from it. O(n). */
    public static boolean keepsOlderBytes(LoadedFile known, Path path, Progress progress) {
        try (FileChannel file = FileChannel.open(path)) {
            return new FilePrefix(file, known).matches(progress);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** An empty file has yet to show its encoding, and a decoder cannot start inside a character or a shift state. */
    private static boolean canGoOn(LoadedFile known) {
        Text text = known.text();
        if (text.length() == 0 || known.container() != null) {
            return false;
        }
        if (known.encoding().isUtf8()) {
            return true;
        }
        String end = text.string(Math.max(0, text.length() - 4), text.length());
        return !Utf8.isStray(end.codePointBefore(end.length()))
                && !new FileDecoder(known.encoding(), (bytes, from, to) -> {}).hasShiftStates();
    }

    private static FileGrowth read(
            FileChannel file, LoadedFile known, FileStamp now, boolean sampled, Progress progress) throws IOException {
        TextBuilder added = new TextBuilder(now.size());
        FileDecoder decoder = known.encoding().isUtf8() ? null : new FileDecoder(known.encoding(), added::append);
        FileDecoder.Sink sink = decoder == null ? added::append : decoder::accept;
        long start = known.stamp().size();
        ByteBuffer block = ByteBuffer.allocate((int) Math.min(BLOCK, now.size() - start));
        for (long at = start; at < now.size(); at += block.position()) {
            progress.report(at - start, now.size() - start);
            block.clear().limit((int) Math.min(block.capacity(), now.size() - at));
            if (file.read(block, at) < 0) {
                throw new EOFException();
            }
            sink.accept(block.array(), 0, block.position());
        }
        long taken = now.size() - (decoder == null ? 0 : decoder.heldBack());
        return new FileGrowth(added.build(), now.withSize(taken), sampled);
    }
}
