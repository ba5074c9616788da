package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.review.FileEvent;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.edits.DeletedFiles;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PathPrompt;
import dev.raze.editor.workbench.ui.Question;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Creates, renames and deletes files and folders, after asking. It never overwrites one. */
final class FileOperations {
    private interface Write {
        void run() throws IOException;
    }

    private final Editor editor;
    private final BufferOpener opener;

    private final Reviews reviews;

    FileOperations(Editor editor, BufferOpener opener, Reviews reviews) {
        this.reviews = reviews;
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
            reviews.announce(List.of(new FileEvent(FileEvent.Kind.CREATED, path, null, isFolder)));
            then.accept(path);
            if (!isFolder) {
                editor.overlays.cancelAll();
                opener.open(path);
            }
        });
    }

    void rename(Path from, Consumer<Path> then) {
        ask("Rename to:", editor.environment.nameOf(from), typed -> renameTo(from, typed, then));
    }

    /** Open buffers follow. A name that ends in a slash is a folder to move into. Gives {@code then} the new path. */
    void renameTo(Path from, String typed, Consumer<Path> then) {
        Path to = typed.endsWith("/") ? resolve(typed).resolve(from.getFileName()) : resolve(typed);
        if (to.equals(from)) {
            return;
        }
        if (opener.awaitBufferOf(to) != null) {
            throw new Failure(editor.environment.nameOf(to) + " is open in another buffer; close that one first");
        }
        if (to.startsWith(from)) {
            throw new Failure("cannot move " + editor.environment.nameOf(from) + " into itself");
        }
        reviews.rename(from, to, () -> then.accept(to));
    }

    /** A link is removed, never followed. A buffer keeps the text of its deleted file. */
    void delete(Path path, Runnable then) {
        String name = editor.environment.nameOf(path);
        DeletedFiles.Listing listing = editor.jobs.await("Counting", progress -> {
            try {
                return DeletedFiles.Listing.of(path, progress);
            } catch (IOException e) {
                throw failure("read", path, e);
            }
        });
        int inside = listing.entries().size() - 1;
        String what =
                inside == 0 ? name : name + " and the " + inside + (inside == 1 ? " thing" : " things") + " in it";
        String obstacle = listing.obstacle();
        String question = "Delete " + what + (obstacle == null ? "?" : " for good? (" + obstacle + ")");
        editor.overlays.open(Question.confirm(editor, question, () -> reviews.delete(path, obstacle != null, then)));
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
                : IoErrors.of(e);
        return new Failure("cannot " + verb + " " + editor.environment.nameOf(path) + ": " + cause);
    }
}
