package dev.raze.editor.storage.history;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.PastVersions;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.BatchWriter;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.PrivateFolder;
import dev.raze.editor.storage.state.StoredFormat;
import dev.raze.editor.storage.state.Varints;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A history file that holds some of an open document's versions, and takes more. For one thread. */
final class TreeFile {
    private Path path;

    /** How the file looked when this editor last touched it. */
    private PrivateFolder.@Nullable Entry seen;

    /** The ids of its versions, by their numbers in the file. Both rise together. */
    private long[] ids = new long[16];

    private int count;
    private long oldestEdit = Long.MAX_VALUE;

    /** The version of the file's format. */
    private int format = StoredFormat.HISTORY.version;

    /**
     * How a write ends.
     *
     * @param cursor an offset in the saved version
     * @param chosen the encoding of the saved version, if the user named it
     */
    record Tip(History history, long cursor, @Nullable Encoding chosen) {}

    private TreeFile(Path path) {
        this.path = path;
    }

    /** The file that a past was read from. */
    static TreeFile holding(PrivateFolder.Entry entry, int format, PastVersions past) {
        TreeFile file = new TreeFile(entry.path());
        file.seen = entry;
        file.format = format;
        past.versions().forEach(file::note);
        return file;
    }

    /** A new file. It has its name only once it is whole. */
    static TreeFile create(PrivateFolder privateFolder, String key, List<Version> versions, Tip tip)
            throws IOException {
        TreeFile file = new TreeFile(privateFolder.freshPath(key));
        try (FileChannel channel = privateFolder.create(file.path)) {
            file.write(channel, versions, tip);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file.path);
            throw failure;
        }
        file.path = PrivateFolder.rename(file.path, HistoryFolder.TREE);
        file.seen = PrivateFolder.entry(file.path);
        return file;
    }

    /** Whether no other editor has added to it or removed it. */
    boolean isAsLeft() throws IOException {
        return seen != null && seen.equals(PrivateFolder.entry(path));
    }

    /** Whether it can take new versions, of which the saved one may be one, and stay within the limits. */
    boolean canTake(List<Version> added, Tip tip, HistoryLimits limits) {
        Version saved = tip.history.saved();
        long bytes = seen == null ? 0 : seen.size();
        Set<Long> more = new HashSet<>();
        for (Version version : added) {
            Version parent = version.parent();
            if (parent == null || (numberOf(parent) < 0 && !more.contains(parent.id()))) {
                return false;
            }
            more.add(version.id());
            bytes += StoredVersion.size(version);
        }
        return (numberOf(saved) >= 0 || more.contains(saved.id()))
                && (format > 1 || tip.chosen == null)
                && bytes <= limits.treeBytes()
                && count + added.size() <= limits.treeVersions()
                && !limits.isExpired(oldestEdit);
    }

    void append(List<Version> added, Tip tip) throws IOException {
        seen = null;
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            write(channel, added, tip);
        }
        seen = PrivateFolder.entry(path);
    }

    void delete() throws IOException {
        Files.deleteIfExists(path);
    }

    private void write(FileChannel channel, List<Version> versions, Tip tip) throws IOException {
        BatchWriter out = new BatchWriter(channel, StoredFormat.HISTORY, Progress.NONE);
        for (Version version : versions) {
            Varints.write(out, StoredTree.VERSION);
            StoredVersion.write(out, version, count == 0 ? 0 : count - numberOf(version.requireParent()));
            if (tip.history.wasSaved(version)) {
                Varints.write(out, StoredTree.SAVED_POINT, count);
            }
            note(version);
        }
        // Only the anchor ties the tree to the file. It is written twice, so that losing the end does not lose it.
        writeAnchor(out, tip);
        out.endBatch();
        writeAnchor(out, tip);
        out.commit();
    }

    private void writeAnchor(BatchWriter out, Tip tip) throws IOException {
        if (tip.chosen != null) {
            Varints.write(out, StoredTree.ENCODING);
            Varints.writeString(out, tip.chosen.label());
        }
        Varints.write(out, StoredTree.ON_DISK, numberOf(tip.history.saved()));
        Fingerprint.of(tip.history.saved().text()).write(out);
        Varints.write(out, tip.cursor);
    }

    private void note(Version version) {
        if (count > 0) {
            oldestEdit = Math.min(oldestEdit, version.time());
        }
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
        }
        ids[count++] = version.id();
    }

    /** Negative if the file lacks it. */
    private int numberOf(Version version) {
        return Arrays.binarySearch(ids, 0, count, version.id());
    }
}
