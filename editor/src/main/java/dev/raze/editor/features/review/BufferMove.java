package dev.raze.editor.features.review;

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
record BufferMove(OpenFile old, Path target, FileStamp stampBefore) {
    /** What a job may know of a buffer. */
    record OpenFile(Buffer buffer, BackingFile file, boolean isModified) {}

    /** The buffers whose files a rename will move, under whatever names they were opened. Call it before the rename. */
    static List<BufferMove> of(List<OpenFile> files, Path from, Path to) {
        List<BufferMove> moves = new ArrayList<>();
        Path source = FileIdentity.entryLocation(from);
        for (OpenFile open : files) {
            Path inside = within(source, open.file.path);
            if (inside != null) {
                moves.add(new BufferMove(open, to.resolve(inside), FileStamp.of(open.file.path)));
            }
        }
        return moves;
    }

    /** The file under its new name. It reads the disk, so call it after the rename. */
    OpenFile renamed() {
        return new OpenFile(old.buffer, old.file.renamedTo(target, stampBefore), old.isModified);
    }

    void apply(Editor editor, BackingFile renamed) {
        Buffer buffer = old.buffer;
        buffer.setFile(editor.environment.nameOf(target), renamed);
        if (!target.endsWith(String.valueOf(old.file.path.getFileName()))) {
            buffer.detectLanguage(editor.preferences.languages());
        }
        buffer.configure(editor.preferences.settings());
    }

    /** The way from a renamed file or folder to a path, or null if the path does not lead through it. */
    private static @Nullable Path within(Path source, Path path) {
        for (Path step = path; step != null; step = step.getParent()) {
            if (FileIdentity.entryLocation(step).equals(source)) {
                return step.relativize(path);
            }
        }
        Path real = FileIdentity.realLocation(path);
        return real.startsWith(source) ? source.relativize(real) : null;
    }
}
