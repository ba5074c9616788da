package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PathPrompt;
import dev.raze.editor.workbench.ui.Question;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Creates, renames and deletes files and folders, after asking. It never overwrites one. */
final class FileOperations {
    private interface Write {
        void run() throws IOException;
    }

    private final Editor editor;
    private final BufferOpener opener;

    FileOperations(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    /** Asks for a name. One that ends in a slash makes a folder; a file is opened. */
    void create(Path folder, Consumer<Path> then) {
        String start = folder.equals(editor.environment.folder()) ? "" : editor.environment.nameOf(folder) + "/";
        ask("New file, or folder/:", start, typed -> {
            Path path = resolve(typed);
            boolean isFolder = typed.endsWith("/");
            write("create", path, () -> {
                Files.createDirectories(isFolder ? path : Objects.requireNonNull(path.getParent()));
                if (!isFolder) {
                    Files.createFile(path);
                }
            });
            then.accept(path);
            if (!isFolder) {
                editor.overlays.cancelAll();
                opener.open(path);
            }
        });
    }

    void rename(Path from, Consumer<Path> then) {
        ask("Rename to:", editor.environment.nameOf(from), typed -> then.accept(renameTo(from, typed)));
    }

    /** Open buffers follow. A name that ends in a slash is a folder to move into. Gives the new path. */
    Path renameTo(Path from, String typed) {
        Path to = typed.endsWith("/") ? resolve(typed).resolve(from.getFileName()) : resolve(typed);
        if (to.equals(from)) {
            return to;
        }
        if (opener.awaitBufferOf(to) != null) {
            throw new Failure(editor.environment.nameOf(to) + " is open in another buffer; close that one first");
        }
        if (to.startsWith(from)) {
            throw new Failure("cannot move " + editor.environment.nameOf(from) + " into itself");
        }
        editor.workspace.buffers().forEach(editor::awaitLoaded);
        editor.jobs.finishWriting();
        List<BufferMove> moves = BufferMove.await(editor, from, to);
        write("rename to", to, () -> {
            Files.createDirectories(Objects.requireNonNull(to.getParent()));
            Files.move(from, to);
        });
        moves.forEach(move -> move.apply(editor));
        editor.messages.info("Renamed to " + editor.environment.nameOf(to));
        return to;
    }

    /** A link is removed, never followed. A buffer keeps the text of its deleted file. */
    void delete(Path path, Runnable then) {
        String name = editor.environment.nameOf(path);
        List<Path> doomed = editor.jobs.await("Counting", progress -> contentsFirst(path, progress));
        int inside = doomed.size() - 1;
        String what =
                inside == 0 ? name : name + " and the " + inside + (inside == 1 ? " thing" : " things") + " in it";
        editor.overlays.open(Question.confirm(editor, "Delete " + what + " for good?", () -> {
            try {
                write("delete", path, () -> {
                    for (Path each : doomed) {
                        Files.deleteIfExists(each);
                    }
                });
                editor.messages.info("Deleted " + name);
            } finally {
                then.run();
            }
        }));
    }

    /** Only what was counted is deleted, so a file that arrives after the question keeps its folder. */
    private List<Path> contentsFirst(Path root, Progress progress) {
        List<Path> paths = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(root)) {
            walk.forEach(path -> {
                progress.report(0, 0);
                paths.add(path);
            });
        } catch (IOException e) {
            throw failure("read", root, e);
        } catch (UncheckedIOException e) {
            throw failure("read", root, Objects.requireNonNull(e.getCause()));
        }
        Collections.reverse(paths);
        return paths;
    }

    private void ask(String label, String start, Consumer<String> use) {
        editor.overlays.open(PathPrompt.forText(editor, label, start, use));
    }

    private Path resolve(String typed) {
        return PathPrompt.resolve(editor.environment.folder(), typed).normalize();
    }

    private void write(String verb, Path path, Write work) {
        editor.jobs.awaitWriting("Working on " + editor.environment.nameOf(path), () -> {
            try {
                work.run();
            } catch (IOException e) {
                throw failure(verb, path, e);
            }
        });
    }

    private Failure failure(String verb, Path path, IOException e) {
        String cause = e instanceof FileAlreadyExistsException taken
                ? editor.environment.nameOf(Path.of(String.valueOf(taken.getFile()))) + " exists"
                : e instanceof DirectoryNotEmptyException ? "a folder is not empty" : IoErrors.of(e);
        return new Failure("cannot " + verb + " " + editor.environment.nameOf(path) + ": " + cause);
    }
}
