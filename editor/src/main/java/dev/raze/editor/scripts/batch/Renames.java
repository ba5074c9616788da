package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The files that a script has renamed. None moves until all new names are known, so clashes are refused. */
final class Renames {
    /** Saves or describes a file's result. */
    interface Completion {
        FileOutcome run() throws IOException;
    }

    private record Rename(BatchInput.File file, Path target, Completion completion) {}

    private final Map<String, Rename> byName = new TreeMap<>();

    /**
     * The real location that a script has sent a file to, or null if it stays. A path that ends in a slash is a folder.
     *
     * @param current the folder that a relative path starts from
     */
    static @Nullable Path targetOf(Path file, State after, Path current) {
        String written = after.target().newPath();
        if (written == null) {
            return null;
        }
        if (Files.isSymbolicLink(file)) {
            throw new Failure("rename-file: this is a symbolic link; name the file that it leads to");
        }
        Path named = current.resolve(written).toAbsolutePath();
        Path path = written.endsWith("/") ? named.resolve(file.getFileName()) : named;
        if (Files.isSymbolicLink(path)) {
            throw new Failure("rename-file: " + written + " exists");
        }
        Path target = FileIdentity.realLocation(path);
        return target.equals(FileIdentity.realLocation(file)) ? null : target;
    }

    /** Moves a file that has not changed since it was read, and then saves it there. If that fails, it moves back. */
    static void move(Path from, FileStamp read, Path to, Consumer<FileStamp> save) {
        try {
            if (!FileStatus.of(from).stamp().equals(read)) {
                throw new Failure("it has changed since it was read, so it is left as it is");
            }
            Files.createDirectories(Objects.requireNonNull(to.getParent()));
            Files.move(from, to);
            try {
                save.accept(FileStatus.of(to).stamp());
            } catch (RuntimeException | Error e) {
                Files.move(to, from);
                throw e;
            }
        } catch (IOException e) {
            throw new Failure("cannot rename it to " + shown(to) + ": " + IoErrors.of(e));
        }
    }

    synchronized void add(BatchInput.File file, Path target, Completion completion) {
        byName.put(file.name(), new Rename(file, target, completion));
    }

    /** Every name is checked before any file moves, so that a diff and a save refuse the same ones. */
    synchronized void finish(BatchReport report, BatchCanceller canceller) {
        Map<Path, List<Rename>> claims = new HashMap<>();
        for (Rename rename : byName.values()) {
            claims.computeIfAbsent(rename.target, target -> new ArrayList<>()).add(rename);
        }
        List<Rename> free = new ArrayList<>();
        for (Rename rename : byName.values()) {
            String obstacle = obstacle(rename, claims);
            if (obstacle == null) {
                free.add(rename);
            } else {
                report.add(FileOutcome.failed(rename.file, new Failure("rename-file: " + obstacle)));
            }
        }
        for (Rename rename : free) {
            if (!canceller.isRequested()) {
                report.add(complete(rename));
            }
        }
    }

    private static @Nullable String obstacle(Rename rename, Map<Path, List<Rename>> claims) {
        if (Files.exists(rename.target, LinkOption.NOFOLLOW_LINKS)) {
            return shown(rename.target) + " exists";
        }
        for (Path path = rename.target; path != null; path = path.getParent()) {
            if (Files.isRegularFile(path)) {
                return shown(path) + " is a file, not a folder";
            }
            for (Rename other : claims.getOrDefault(path, List.of())) {
                if (!other.file.equals(rename.file)) {
                    return other.file.name() + " would be named " + shown(path) + " too";
                }
            }
        }
        return null;
    }

    private static FileOutcome complete(Rename rename) {
        try {
            return rename.completion.run();
        } catch (Progress.Stopped e) {
            return FileOutcome.SKIPPED;
        } catch (IOException | RuntimeException | Error e) {
            return FileOutcome.failed(rename.file, e);
        }
    }

    private static Path shown(Path path) {
        Path here = BatchRun.base(List.of());
        return path.startsWith(here) ? here.relativize(path) : path;
    }
}
