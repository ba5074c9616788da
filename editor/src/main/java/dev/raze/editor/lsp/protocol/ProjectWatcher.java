package dev.raze.editor.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.project.FileWalker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.WatchKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells a server of the files that are made, changed and deleted under its root, if it has asked. Some servers would
 * otherwise never see a checkout, or a rename in files that are not open. Folders that git ignores are left out.
 */
final class ProjectWatcher {
    private static final int MOST_FOLDERS = 4000;
    /** Changes that come this close together are sent as one message. */
    private static final int GATHER_MILLIS = 30;

    private record Interest(PathMatcher pattern, int kinds) {}

    private final Path root;
    private final ServerLog log;
    private final Consumer<List<FileEvent>> listener;
    private final Map<String, List<Interest>> interests = new ConcurrentHashMap<>();
    private final Set<Path> folders = new HashSet<>();
    private @Nullable Thread thread;
    private boolean closed;

    ProjectWatcher(Path root, ServerLog log, Consumer<List<FileEvent>> listener) {
        this.root = root;
        this.log = log;
        this.listener = listener;
    }

    synchronized void register(String id, JsonObject options) {
        List<Interest> added = new ArrayList<>();
        for (JsonElement element : options.getAsJsonArray("watchers")) {
            JsonObject watcher = element.getAsJsonObject();
            JsonElement glob = watcher.get("globPattern");
            String pattern = (glob instanceof JsonObject relative ? relative.get("pattern") : glob).getAsString();
            int all = WatchKind.Create | WatchKind.Change | WatchKind.Delete;
            // In Java's globs a/**/b needs a folder between the two.
            added.add(new Interest(
                    root.getFileSystem().getPathMatcher("glob:" + pattern.replace("/**/", "/**")),
                    watcher.has("kind") ? watcher.get("kind").getAsInt() : all));
        }
        interests.put(id, added);
        if (thread == null && !closed) {
            thread = new Thread(this::watch, "project watcher");
            thread.setDaemon(true);
            thread.start();
        }
    }

    void unregister(String id) {
        interests.remove(id);
    }

    synchronized void close() {
        closed = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void watch() {
        try (WatchService service = root.getFileSystem().newWatchService()) {
            addTree(root, service, file -> {});
            while (true) {
                WatchKey key = service.take();
                Thread.sleep(GATHER_MILLIS);
                Set<FileEvent> events = new LinkedHashSet<>();
                for (; key != null; key = service.poll()) {
                    take(key, service, events);
                }
                if (!events.isEmpty()) {
                    listener.accept(List.copyOf(events));
                }
            }
        } catch (IOException e) {
            log.line("[raze] cannot watch the project's files: " + IoErrors.of(e));
        } catch (InterruptedException stopped) {
            // The server is gone.
        }
    }

    private void take(WatchKey key, WatchService service, Set<FileEvent> events) throws InterruptedException {
        Path folder = (Path) key.watchable();
        for (WatchEvent<?> event : key.pollEvents()) {
            if (!(event.context() instanceof Path name)) {
                continue;
            }
            Path path = folder.resolve(name);
            if (Files.notExists(path)) {
                add(path, FileChangeType.Deleted, events);
            } else if (event.kind() == StandardWatchEventKinds.ENTRY_MODIFY) {
                add(path, FileChangeType.Changed, events);
            } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
                addTree(path, service, file -> add(file, FileChangeType.Created, events));
            } else {
                // A file that was saved by renaming another over it looks new.
                add(path, FileChangeType.Created, events);
                add(path, FileChangeType.Changed, events);
            }
        }
        if (!key.reset()) {
            folders.remove(folder);
        }
    }

    private void add(Path path, FileChangeType type, Set<FileEvent> events) {
        int kind = 1 << (type.getValue() - 1);
        if (interests.values().stream()
                .flatMap(List::stream)
                .anyMatch(one -> (one.kinds & kind) != 0
                        && (one.pattern.matches(path) || one.pattern.matches(root.relativize(path))))) {
            events.add(new FileEvent(FileUris.of(path), type));
        }
    }

    private void addTree(Path top, WatchService service, Consumer<Path> eachFile) throws InterruptedException {
        addFolder(top, service);
        for (FileWalker.Entry file : new FileWalker(top, null, (folder, unreadable) -> {})) {
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            if (folders.size() >= MOST_FOLDERS) {
                log.line("[raze] only " + MOST_FOLDERS + " of the project's folders are watched");
                return;
            }
            Path folder = file.path().getParent();
            while (folder != null && addFolder(folder, service)) {
                folder = folder.getParent();
            }
            eachFile.accept(file.path());
        }
    }

    /** Says whether the folder is a new one. */
    private boolean addFolder(Path folder, WatchService service) {
        if (!folders.add(folder)) {
            return false;
        }
        try {
            folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_MODIFY,
                    StandardWatchEventKinds.ENTRY_DELETE);
        } catch (IOException e) {
            log.line("[raze] cannot watch " + folder + ": " + IoErrors.of(e));
        }
        return true;
    }
}
