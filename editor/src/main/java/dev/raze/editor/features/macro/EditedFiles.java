package dev.raze.editor.features.macro;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The files in which the last recording was made or played, so that it is not played on them again with the project. */
final class EditedFiles {
    /** A text before the recording ran on it, and the ids of the versions that it made. */
    record Run(Text before, long firstId, long lastId) {
        /** One that starts now. */
        static Run startingIn(Buffer buffer) {
            long newest = buffer.document().history().newest().id();
            return new Run(buffer.text(), newest + 1, newest);
        }

        /** Whether a version still has some of the edit: it was not undone, nor is the text back as it was. */
        boolean isHeldBy(Version version) {
            Version ancestor = version;
            while (ancestor != null && ancestor.id() > lastId) {
                ancestor = ancestor.parent();
            }
            return ancestor != null
                    && ancestor.id() >= firstId
                    && !version.text().sameBytes(before);
        }
    }

    private static final BufferField<List<Run>> RUNS = BufferField.of(buffer -> List.of());

    private final Editor editor;

    /** The files that were closed with the edit saved, each with its text from before. */
    private final Map<Path, Text> closed = new HashMap<>();

    EditedFiles(Editor editor) {
        this.editor = editor;
    }

    void clear() {
        closed.clear();
        editor.workspace.buffers().forEach(buffer -> buffer.remove(RUNS));
    }

    /** Ends a run. */
    void add(Buffer buffer, Run started) {
        List<Run> runs = new ArrayList<>(buffer.get(RUNS));
        runs.add(new Run(
                started.before,
                started.firstId,
                buffer.document().history().newest().id()));
        buffer.set(RUNS, runs);
    }

    void closed(Buffer buffer) {
        Path path = buffer.path();
        for (Run run : buffer.get(RUNS)) {
            if (path != null && run.isHeldBy(buffer.document().history().saved())) {
                closed.putIfAbsent(path, run.before);
            }
        }
    }

    /** Those that still hold the edit. */
    List<Path> find() {
        OpenBuffers open = new OpenBuffers(editor.workspace.buffers());
        Map<Path, Text> saved = Map.copyOf(closed);
        Set<Path> paths = new TreeSet<>(editor.awaitIo(
                "Reading files",
                () -> saved.entrySet().stream()
                        .filter(file -> differs(file.getKey(), file.getValue(), open))
                        .map(Map.Entry::getKey)
                        .toList()));
        for (Buffer buffer : editor.workspace.buffers()) {
            Path path = buffer.path();
            Version current = buffer.document().history().current();
            if (path != null && buffer.get(RUNS).stream().anyMatch(run -> run.isHeldBy(current))) {
                paths.add(path);
            }
        }
        return List.copyOf(paths);
    }

    private static boolean differs(Path path, Text before, OpenBuffers open) {
        OpenBuffers.Entry entry = open.find(path);
        try {
            return !(entry != null ? entry.content() : Loader.load(path, null, Progress.NONE))
                    .text()
                    .sameBytes(before);
        } catch (Failure unreadable) {
            // The review names it, if it is still there.
            return false;
        }
    }
}
