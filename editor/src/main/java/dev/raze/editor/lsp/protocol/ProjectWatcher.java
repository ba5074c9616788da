package dev.raze.editor.lsp.protocol;

import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.repository.IgnoreRules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.FileChangeType;

/**
 * Watches a tree, without the folders that git ignores or that hold installed packages. It keeps the names in each
 * folder, since the system tells only that a folder has moved, and a server must hear of each file. For one thread.
 */
final class ProjectWatcher {
    private static final int MOST_FOLDERS = 4000;

    /** Changes that come this close together are told as one. */
    private static final int GATHER_MILLIS = 30;

    private static final Set<String> LEFT_OUT =
            Set.of(".git", ".hg", ".jj", ".svn", "node_modules", "__pycache__", "site-packages");

    record DiskChange(Path path, FileChangeType type) {}

    private record WatchedFolder(WatchKey key, Set<Path> children) {}

    private final WatchService service;
    private final ServerLog log;
    private final Map<Path, WatchedFolder> folders = new HashMap<>();

    /** A key follows its folder through a rename, and goes on naming the old path. */
    private final Map<WatchKey, Path> paths = new HashMap<>();

    private final List<DiskChange> changes = new ArrayList<>();
    private boolean isFull;

    private ProjectWatcher(WatchService service, ServerLog log) {
        this.service = service;
        this.log = log;
    }

    /** Goes on until the thread is interrupted. */
    static void watch(Path root, ServerLog log, Consumer<Collection<DiskChange>> listener) {
        try (WatchService service = root.getFileSystem().newWatchService()) {
            ProjectWatcher watcher = new ProjectWatcher(service, log);
            watcher.addFolder(root, IgnoreRules.in(root));
            while (true) {
                listener.accept(watcher.awaitChanges());
            }
        } catch (IOException e) {
            log.line("[raze] cannot watch the project's files: " + IoErrors.of(e));
        } catch (InterruptedException stopped) {
            // The server is gone.
        }
    }

    private List<DiskChange> awaitChanges() throws InterruptedException {
        changes.clear();
        WatchKey key = service.take();
        Thread.sleep(GATHER_MILLIS);
        Set<Path> replaced = new LinkedHashSet<>();
        Set<Path> modified = new LinkedHashSet<>();
        for (; key != null; key = service.poll()) {
            Path folder = paths.get(key);
            for (WatchEvent<?> event : key.pollEvents()) {
                if (folder != null && event.context() instanceof Path name) {
                    (event.kind() == StandardWatchEventKinds.ENTRY_MODIFY ? modified : replaced)
                            .add(folder.resolve(name));
                } else if (folder != null) {
                    // Too much has happened for the system to say what.
                    replaced.addAll(Objects.requireNonNull(folders.get(folder)).children);
                    replaced.addAll(list(folder));
                }
            }
            key.reset();
        }
        // Every old name goes first, since a folder that has moved is found again under its new one.
        Set<Path> known = new LinkedHashSet<>();
        replaced.forEach(path -> forget(path, known));
        for (Path path : replaced) {
            addIfThere(path);
        }
        modified.stream()
                .filter(Files::isRegularFile)
                .forEach(file -> changes.add(new DiskChange(file, FileChangeType.Changed)));
        return reconciled(known);
    }

    /** What was known and is found again has changed, as a file has that was saved by renaming another over it. */
    private List<DiskChange> reconciled(Set<Path> known) {
        Set<DiskChange> present = new LinkedHashSet<>();
        for (DiskChange change : changes) {
            present.add(known.contains(change.path) ? new DiskChange(change.path, FileChangeType.Changed) : change);
        }
        present.forEach(change -> known.remove(change.path));
        return Stream.concat(known.stream().map(path -> new DiskChange(path, FileChangeType.Deleted)), present.stream())
                .toList();
    }

    private void forget(Path path, Set<Path> known) {
        WatchedFolder parent = folders.get(path.getParent());
        if (parent != null && parent.children.remove(path)) {
            known.add(path);
        }
        WatchedFolder folder = folders.get(path);
        if (folder != null) {
            List.copyOf(folder.children).forEach(child -> forget(child, known));
            folders.remove(path);
            paths.remove(folder.key);
            folder.key.cancel();
        }
    }

    private void addIfThere(Path path) throws InterruptedException {
        Path parent = Objects.requireNonNull(path.getParent());
        WatchedFolder folder = folders.get(parent);
        if (folder != null && Files.exists(path, LinkOption.NOFOLLOW_LINKS) && folder.children.add(path)) {
            changes.add(new DiskChange(path, FileChangeType.Created));
            try {
                if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                    addUnlessIgnored(path, IgnoreRules.in(parent));
                }
            } catch (IOException e) {
                cannotWatch(path, e);
            }
        }
    }

    private void addUnlessIgnored(Path folder, IgnoreRules outer) throws InterruptedException {
        String name = String.valueOf(folder.getFileName());
        try {
            if (!LEFT_OUT.contains(name) && !outer.ignores(name, true) && hasRoom()) {
                addFolder(folder, outer.below(folder));
            }
        } catch (IOException e) {
            cannotWatch(folder, e);
        }
    }

    /** It is watched before it is listed, so that nothing made in between is missed. */
    private void addFolder(Path folder, IgnoreRules rules) throws IOException, InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        WatchKey key = folder.register(
                service,
                StandardWatchEventKinds.ENTRY_CREATE,
                StandardWatchEventKinds.ENTRY_MODIFY,
                StandardWatchEventKinds.ENTRY_DELETE);
        List<Path> children = list(folder);
        if (paths.put(key, folder) != null) {
            // It has moved since the last events were taken, and needs a key that its old name does not share.
            key.cancel();
            paths.remove(key);
            addFolder(folder, rules);
            return;
        }
        folders.put(folder, new WatchedFolder(key, new HashSet<>(children)));
        for (Path child : children) {
            changes.add(new DiskChange(child, FileChangeType.Created));
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                addUnlessIgnored(child, rules);
            }
        }
    }

    private boolean hasRoom() {
        boolean wasFull = isFull;
        isFull = folders.size() >= MOST_FOLDERS;
        if (isFull && !wasFull) {
            log.line("[raze] only " + MOST_FOLDERS + " of the project's folders are watched");
        }
        return !isFull;
    }

    private List<Path> list(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        } catch (IOException | UncheckedIOException gone) {
            return List.of();
        }
    }

    private void cannotWatch(Path folder, IOException e) {
        log.line("[raze] cannot watch " + folder + ": " + IoErrors.of(e));
    }
}
