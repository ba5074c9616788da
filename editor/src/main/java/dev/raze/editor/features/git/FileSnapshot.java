package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A buffer with a file, as a job may see it.
 *
 * @param encoding the one in which it would be saved
 * @param knownEncoding its file's, unless that is a guess
 */
record FileSnapshot(
        Path path,
        Text text,
        Ending ending,
        Encoding encoding,
        @Nullable Encoding knownEncoding) {
    static FileSnapshot of(Buffer buffer) {
        Path path = buffer.path();
        if (path == null) {
            throw new Failure(buffer.name() + " has no file");
        }
        return new FileSnapshot(
                path, buffer.text(), buffer.conventions().ending(), buffer.encoding(), buffer.knownEncoding());
    }

    /** It reads the disk. */
    String nameIn(Git git) {
        return git.nameOf(FileIdentity.realLocation(path));
    }

    /** What saving would write. */
    Text bytes(Progress progress) {
        return encoding.encode(text, progress);
    }
}
