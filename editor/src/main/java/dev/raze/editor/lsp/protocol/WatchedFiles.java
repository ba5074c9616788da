package dev.raze.editor.lsp.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.raze.editor.storage.project.Glob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.WatchKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells a server of the files that are made, changed and deleted under its root, if it has asked. Some servers would
 * otherwise never see a checkout.
 */
final class WatchedFiles {
    private static final int ALL_KINDS = WatchKind.Create | WatchKind.Change | WatchKind.Delete;

    private record Interest(Glob pattern, int kinds) {}

    private final Path root;
    private final ServerLog log;
    private final Consumer<List<FileEvent>> listener;
    private final Map<String, List<Interest>> interests = new ConcurrentHashMap<>();
    private @Nullable Thread thread;
    private boolean closed;

    WatchedFiles(Path root, ServerLog log, Consumer<List<FileEvent>> listener) {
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
            try {
                added.add(new Interest(
                        Glob.of(pattern),
                        watcher.get("kind") instanceof JsonPrimitive kinds ? kinds.getAsInt() : ALL_KINDS));
            } catch (IllegalArgumentException malformed) {
                log.line("[raze] cannot watch for a " + malformed.getMessage());
            }
        }
        interests.put(id, added);
        if (thread == null && !closed) {
            thread = new Thread(() -> ProjectWatcher.watch(root, log, this::tell), "project watcher");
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

    /** A pattern may start at the root, or at the top of the file system. */
    boolean wants(Path path, FileChangeType type) {
        int kind = 1 << (type.getValue() - 1);
        String absolute = path.toString().substring(1);
        String relative = root.relativize(path).toString();
        return interests.values().stream()
                .flatMap(List::stream)
                .anyMatch(one ->
                        (one.kinds & kind) != 0 && (one.pattern.matches(absolute) || one.pattern.matches(relative)));
    }

    private void tell(Collection<ProjectWatcher.DiskChange> changes) {
        List<FileEvent> events = changes.stream()
                .filter(change -> wants(change.path(), change.type()))
                .map(change -> new FileEvent(FileUris.of(change.path()), change.type()))
                .toList();
        if (!events.isEmpty()) {
            listener.accept(events);
        }
    }
}
