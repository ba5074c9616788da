package dev.raze.editor.history;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.History;
import dev.raze.editor.change.PastVersions;
import dev.raze.editor.change.Version;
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

    private TreeFile(Path path) {
        this.path = path;
    }

    /** The file that a past was read from. */
    static TreeFile holding(PrivateFolder.Entry entry, PastVersions past) {
        TreeFile file = new TreeFile(entry.path());
        file.seen = entry;
        past.versions().forEach(file::note);
        return file;
    }

    /** A new file. It has its name only once it is whole. */
    static TreeFile create(
            PrivateFolder privateFolder, String key, List<Version> versions, History history, long cursor)
            throws IOException {
        TreeFile file = new TreeFile(privateFolder.freshPath(key));
        try (FileChannel channel = privateFolder.create(file.path)) {
            file.write(channel, versions, history, cursor);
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
    boolean canTake(List<Version> added, Version saved, HistoryLimits limits) {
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
                && bytes <= limits.treeBytes()
                && count + added.size() <= limits.treeVersions()
                && !limits.isExpired(oldestEdit);
    }

    void append(List<Version> added, History history, long cursor) throws IOException {
        seen = null;
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.WRITE)) {
            write(channel, added, history, cursor);
        }
        seen = PrivateFolder.entry(path);
    }

    void delete() throws IOException {
        Files.deleteIfExists(path);
    }

    private void write(FileChannel channel, List<Version> versions, History history, long cursor) throws IOException {
        BatchWriter out = new BatchWriter(channel, StoredFormat.HISTORY, Progress.NONE);
        for (Version version : versions) {
            Varints.write(out, StoredTree.VERSION);
            StoredVersion.write(out, version, count == 0 ? 0 : count - numberOf(version.requireParent()));
            if (history.wasSaved(version)) {
                Varints.write(out, StoredTree.SAVED_POINT, count);
            }
            note(version);
        }
        Varints.write(out, StoredTree.ON_DISK, numberOf(history.saved()));
        Fingerprint.of(history.saved().text()).write(out);
        Varints.write(out, cursor);
        out.commit();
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
