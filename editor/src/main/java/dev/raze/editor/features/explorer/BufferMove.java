package dev.raze.editor.features.explorer;

import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes a buffer along to its file's new name.
 *
 * @param stampBefore the file just before it was renamed
 */
record BufferMove(Buffer buffer, BackingFile old, Path target, FileStamp stampBefore) {
    /** The buffers whose files a rename will move, under whatever names they were opened. Call it before the rename. */
    static List<BufferMove> await(Editor editor, Path from, Path to) {
        List<BufferMove> moves = new ArrayList<>();
        Path source = editor.awaitIo("Renaming", () -> entryOf(from));
        for (Buffer buffer : editor.workspace.buffers()) {
            BackingFile file = buffer.file();
            Path inside =
                    file == null ? null : editor.<@Nullable Path>awaitIo("Renaming", () -> within(source, file.path));
            if (file != null && inside != null) {
                moves.add(new BufferMove(
                        buffer, file, to.resolve(inside), editor.awaitIo("Renaming", () -> FileStamp.of(file.path))));
            }
        }
        return moves;
    }

    void apply(Editor editor) {
        buffer.setFile(
                editor.environment.nameOf(target),
                editor.awaitIo("Renaming", () -> old.renamedTo(target, stampBefore)));
        if (!target.endsWith(String.valueOf(old.path.getFileName()))) {
            buffer.detectLanguage(editor.preferences.languages());
        }
        buffer.configure(editor.preferences.settings());
    }

    /** The way from a renamed file or folder to a path, or null if the path does not lead through it. */
    private static @Nullable Path within(Path source, Path path) {
        for (Path step = path; step != null; step = step.getParent()) {
            if (entryOf(step).equals(source)) {
                return step.relativize(path);
            }
        }
        Path real = FileIdentity.realLocation(path);
        return real.startsWith(source) ? source.relativize(real) : null;
    }

    /** A path with the links among its folders followed, but not its last name, which is what gets renamed. */
    private static Path entryOf(Path path) {
        Path folder = path.getParent();
        return folder == null ? path : FileIdentity.realLocation(folder).resolve(path.getFileName());
    }
}
