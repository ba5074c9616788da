package dev.raze.editor.features.conflicts;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Conflict;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.keys.Keymap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Goes to the next conflict: below the cursor, or else in the next file that has one, or else from the top. */
final class ConflictFinder {
    private final Editor editor;
    private final BufferOpener opener;

    ConflictFinder(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
    }

    void goToNext() {
        Text text = editor.executor.awaitState().text();
        if (!goTo(editor.buffer(), text.nextLineStart()) && !goToNextFile() && !goTo(editor.buffer(), 0)) {
            throw new Failure("there is no merge conflict left");
        }
    }

    /** Says whether the buffer has a conflict from an offset on. */
    boolean goTo(Buffer buffer, long offset) {
        Text text = editor.executor.awaitState(buffer).text();
        Conflict conflict =
                editor.jobs.<@Nullable Conflict>await("Searching", progress -> Conflict.next(text, offset, progress));
        if (conflict == null) {
            return false;
        }
        editor.workspace.reveal(buffer);
        editor.executor.select(Selections.at(conflict.from()));
        Keymap keys = editor.preferences.keymap();
        editor.messages.info(
                conflict.isInDoubt()
                        ? "More than one line could divide this conflict, so settle it by hand"
                        : keys.keyOrName("take-ours") + " takes ours (the upper part), " + keys.keyOrName("take-theirs")
                                + " theirs, " + keys.keyOrName("take-both") + " both");
        return true;
    }

    /** The files are the open ones and those that git has not merged, in the order of their paths, going round. */
    private boolean goToNextFile() {
        Buffer start = editor.buffer();
        Path here = Objects.requireNonNullElse(start.path(), editor.environment.folder());
        List<Path> open = editor.workspace.buffers().stream()
                .map(Buffer::path)
                .filter(Objects::nonNull)
                .toList();
        for (Path path : editor.jobs.await("Searching", progress -> filesAfter(here, open))) {
            Buffer buffer = opener.awaitBufferOf(path);
            if (buffer == null && editor.jobs.await("Searching", progress -> hasConflict(path, progress))) {
                opener.open(path);
                buffer = editor.buffer();
            }
            if (buffer != null && buffer != start && goTo(buffer, 0)) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> filesAfter(Path here, List<Path> open) {
        NavigableSet<Path> files = new TreeSet<>();
        for (Path path : open) {
            files.add(FileIdentity.realLocation(path));
        }
        try {
            Repository repository = Repository.of(here);
            files.addAll(repository == null ? List.of() : repository.unmergedFiles());
        } catch (IOException e) {
            throw new Failure("cannot read the repository: " + IoErrors.of(e));
        }
        Path real = FileIdentity.realLocation(here);
        List<Path> ordered = new ArrayList<>(files.tailSet(real, false));
        ordered.addAll(files.headSet(real, false));
        return ordered;
    }

    /** A file that is settled stays unmerged until it is staged. */
    private static boolean hasConflict(Path path, Progress progress) {
        return Files.isRegularFile(path)
                && Files.isReadable(path)
                && !Loader.isBinary(path)
                && Conflict.next(Loader.load(path, null, progress).text(), 0, progress) != null;
    }
}
