package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that {@code read} inserts. Each is read once, so that every file of a batch gets the same text, even if the
 * batch edits that file too. Any thread may use it.
 */
final class IncludedFiles {
    /** A script that reads another file for each of its inputs must not keep them all. */
    private static final int MOST_KEPT = 64;

    private final Path folder;
    private final Map<String, LoadedFile> kept = new ConcurrentHashMap<>();

    /** Relative names start from the folder. */
    IncludedFiles(Path folder) {
        this.folder = folder;
    }

    LoadedFile load(String name, Progress progress) {
        return kept.size() < MOST_KEPT || kept.containsKey(name)
                ? kept.computeIfAbsent(name, unused -> read(name, progress))
                : read(name, progress);
    }

    private LoadedFile read(String name, Progress progress) {
        try {
            Path path = name.startsWith("~/")
                    ? Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), name.substring(2))
                    : folder.resolve(name);
            return Loader.load(path, null, progress);
        } catch (Failure | InvalidPathException e) {
            throw new Failure("cannot read " + name + ": " + e.getMessage());
        }
    }
}
