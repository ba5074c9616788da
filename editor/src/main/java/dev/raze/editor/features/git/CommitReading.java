package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitIndex;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.workbench.ui.Ellipsis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a file's repository says of it. It is read from git's files, and no program runs, except that in a trusted
 * project git is asked where a file that the commit lacks has come from.
 *
 * @param label the branch, and what is under way on it
 * @param head the commit's id, or null if there is none yet
 * @param renames the index's stamp when git was asked for renames; missing without trust; null if there was no need to ask
 * @param comparison null if the commit has no text to compare with
 */
record CommitReading(
        @Nullable String label,
        @Nullable String head,
        @Nullable FileStamp renames,
        @Nullable Comparison comparison) {
    static final int MOST_BYTES = 32 << 20;
    private static final int LONGEST_BRANCH = 24;

    record Comparison(String commit, CommittedText committed, LineChanges changes) {}

    /** Null outside a repository. It compares nothing while the commit is that of the earlier reading. */
    static @Nullable CommitReading of(
            FileSnapshot file, @Nullable CommitReading earlier, Predicate<Path> trusts, Progress progress) {
        try {
            return read(file, earlier, trusts, progress);
        } catch (IOException e) {
            throw new Failure("cannot read the repository: " + IoErrors.of(e));
        }
    }

    @Nullable
    LineChanges changes() {
        return comparison == null ? null : comparison.changes;
    }

    /** The differences of two texts that share no storage. */
    static LineChanges compare(Text old, Text now, Progress progress) {
        // Made from the newer text, it shares that one's storage, and so is quick to compare from now on.
        return LineChanges.between(TextDiff.between(now, old, progress).after(), now);
    }

    private static @Nullable CommitReading read(
            FileSnapshot file, @Nullable CommitReading earlier, Predicate<Path> trusts, Progress progress)
            throws IOException {
        Path path = FileIdentity.realLocation(file.path());
        Repository repository = Repository.of(path);
        if (repository == null) {
            return null;
        }
        String head = repository.headId();
        String branch = repository.branch();
        String operation = repository.operation();
        String label = branch == null
                ? null
                : Ellipsis.keepingStart(branch, LONGEST_BRANCH) + (operation == null ? "" : " (" + operation + ")");
        if (earlier != null
                && Objects.equals(head, earlier.head)
                && (earlier.renames == null || earlier.renames.equals(indexStamp(repository, trusts)))) {
            return new CommitReading(label, head, earlier.renames, earlier.comparison);
        }
        if (head == null || file.text().length() > MOST_BYTES) {
            return new CommitReading(label, head, null, null);
        }
        byte[] bytes = repository.bytesAtHead(path, MOST_BYTES);
        FileStamp renames = bytes == null ? indexStamp(repository, trusts) : null;
        if (renames != null && renames.exists()) {
            bytes = bytesBeforeRename(new Git(repository), file, progress);
        }
        CommittedText committed =
                bytes == null ? null : CommittedText.of(bytes, repository.attributes(path), file, progress);
        return new CommitReading(
                label,
                head,
                renames,
                committed == null
                        ? null
                        : new Comparison(head, committed, compare(committed.text(), file.text(), progress)));
    }

    private static FileStamp indexStamp(Repository repository, Predicate<Path> trusts) {
        return trusts.test(repository.root()) ? FileStamp.of(repository.ownFile("index")) : FileStamp.MISSING;
    }

    private static byte @Nullable [] bytesBeforeRename(Git git, FileSnapshot file, Progress progress)
            throws IOException {
        try {
            String origin = new GitIndex(git, progress).originOf(file.nameIn(git));
            return git.repository().bytesAtHead(git.pathOf(origin), MOST_BYTES);
        } catch (Failure noGit) {
            // The branch is still shown, and the file counts as new.
            return null;
        }
    }
}
