package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a file's repository says of it. It is read from git's files alone, so no program runs.
 *
 * @param head the commit's id, or null if there is none yet
 * @param changes null if the commit has no text to compare with
 */
record CommitReading(
        @Nullable String branch,
        @Nullable String head,
        @Nullable LineChanges changes) {
    static final int MOST_BYTES = 32 << 20;

    /** What git's large file storage commits in a file's place. */
    private static final String LFS_POINTER = "version https://git-lfs.";

    /** A buffer as a job may see it. */
    record Subject(
            Path path, Text text, Ending ending, @Nullable Encoding encoding) {
        static Subject of(Buffer buffer, BackingFile file) {
            return new Subject(file.path, buffer.text(), buffer.conventions().ending(), buffer.knownEncoding());
        }
    }

    /** Null outside a repository. It compares nothing while the commit is that of the earlier reading. */
    static @Nullable CommitReading of(Subject subject, @Nullable CommitReading earlier, Progress progress) {
        try {
            return read(subject, earlier, progress);
        } catch (IOException e) {
            throw new Failure("cannot read the repository: " + IoErrors.of(e));
        }
    }

    private static @Nullable CommitReading read(Subject subject, @Nullable CommitReading earlier, Progress progress)
            throws IOException {
        Path path = FileIdentity.realLocation(subject.path);
        Repository repository = Repository.of(path);
        if (repository == null) {
            return null;
        }
        String head = repository.headId();
        if (earlier != null && Objects.equals(head, earlier.head)) {
            return new CommitReading(repository.branch(), head, earlier.changes);
        }
        byte[] bytes = subject.text.length() > MOST_BYTES ? null : repository.bytesAtHead(path, MOST_BYTES);
        return new CommitReading(repository.branch(), head, bytes == null ? null : compare(bytes, subject, progress));
    }

    private static @Nullable LineChanges compare(byte[] bytes, Subject subject, Progress progress) {
        LoadedFile file;
        try (Loader loader = Loader.open(new ByteArrayInputStream(bytes), subject.encoding)) {
            if (loader.isBinary()) {
                return null;
            }
            file = loader.finish(progress);
        }
        Text committed = file.text();
        if (committed
                .string(0, Math.min(committed.length(), LFS_POINTER.length()))
                .equals(LFS_POINTER)) {
            return null;
        }
        if (file.ending() == Ending.LF && subject.ending == Ending.CRLF) {
            // Git converts endings on the way out, as on Windows.
            committed = Text.of(Ending.CRLF.applyTo(committed.toString()));
        }
        // Made from the buffer's text, it shares that one's storage, and so is quick to compare from now on.
        Text shared = TextDiff.between(subject.text, committed, progress).after();
        return LineChanges.between(shared, subject.text);
    }
}
