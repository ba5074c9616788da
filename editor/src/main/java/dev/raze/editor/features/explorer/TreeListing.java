package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows of the tree as they were read from the disk, and the means to tell whether they still hold. */
final class TreeListing {
    /** A folder with more entries is not searched for chains, until one of them is expanded. */
    private static final int MOST_SEARCHED = 200;

    /** Some file systems keep times no finer than this, so a second change can leave a folder's time as it was. */
    private static final long TIME_STEP_MILLIS = 2000;

    private record Entry(Path path, String name, boolean isFolder) {}

    final List<TreeRow> rows = new ArrayList<>();

    /** The columns that the longest row needs. */
    int width;

    private final Set<Path> expanded;
    private final Map<Path, Long> times = new HashMap<>();
    private boolean isRecent;

    /** Reads the root and the expanded folders. Folders come first, each expanded one followed by its own rows. */
    TreeListing(Path root, Set<Path> expanded, Progress progress) {
        this.expanded = expanded;
        addChildren(root, 0, progress);
    }

    /** It looks at the open folders, and at none of their files. */
    boolean isStale() {
        return isRecent || times.entrySet().stream().anyMatch(seen -> timeOf(seen.getKey()) != seen.getValue());
    }

    private void addChildren(Path folder, int depth, Progress progress) {
        watch(folder);
        List<Entry> children = entries(folder, Integer.MAX_VALUE, progress);
        children.sort(
                Comparator.comparing((Entry entry) -> !entry.isFolder).thenComparing(Entry::name, NameOrder::compare));
        for (Entry child : children) {
            boolean isExpanded = child.isFolder && expanded.contains(child.path);
            Path last = isExpanded || (child.isFolder && children.size() <= MOST_SEARCHED)
                    ? endOfChain(child.path, progress)
                    : child.path;
            TreeRow row = new TreeRow(child.path, last, depth, child.isFolder, isExpanded);
            rows.add(row);
            width = Math.max(width, Clusters.width(row.prefix() + row.name()));
            if (isExpanded) {
                addChildren(last, depth + 1, progress);
            }
        }
    }

    /** A chain goes into no link, which could lead back to its start. */
    private Path endOfChain(Path top, Progress progress) {
        Path last = top;
        while (true) {
            List<Entry> inside = entries(last, 2, progress);
            if (inside.size() != 1 || !Files.isDirectory(inside.get(0).path, LinkOption.NOFOLLOW_LINKS)) {
                return last;
            }
            watch(last);
            last = inside.get(0).path;
        }
    }

    private void watch(Path folder) {
        long time = timeOf(folder);
        times.put(folder, time);
        isRecent |= Math.abs(System.currentTimeMillis() - time) < TIME_STEP_MILLIS;
    }

    private static List<Entry> entries(Path folder, int most, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            for (Path child : listing) {
                progress.report(0, 0);
                if (!child.endsWith(".git") && !Saver.isTemporary(child)) {
                    entries.add(new Entry(child, String.valueOf(child.getFileName()), Files.isDirectory(child)));
                }
                if (entries.size() == most) {
                    break;
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // It shows as empty, as it does to git.
        }
        return entries;
    }

    private static long timeOf(Path folder) {
        try {
            return Files.getLastModifiedTime(folder).toMillis();
        } catch (IOException gone) {
            return 0;
        }
    }
}
