package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.ErrorText;
import dev.raze.editor.scripts.batch.FileEdit;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.edits.FileOperation;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.storage.save.Saver;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Works out what some edits would do, and writes nothing. The editor's thread takes the findings as they come. */
final class PatchFinder {
    private static final int MOST_CHANGES = 1_000_000;

    private final Environment environment;
    private final OpenBuffers buffers;
    private final Queue<Finding> findings = new ConcurrentLinkedQueue<>();
    private final AtomicInteger files = new AtomicInteger();

    /** The edits that move their files, by the new names. They wait until all claims to a name are known. */
    private final Map<Path, List<Examined>> moves = new LinkedHashMap<>();

    private long changes;

    /** @param target where the edit moves its file, if anywhere */
    private record Examined(
            Path path, @Nullable Finding finding, @Nullable Path target) {}

    PatchFinder(Environment environment, OpenBuffers buffers) {
        this.environment = environment;
        this.buffers = buffers;
    }

    /** Gives the number of files. */
    int run(ReviewRequest request, Progress progress) {
        Progress stopsOnly = (done, total) -> progress.report(0, 0);
        ParallelTasks.run(
                request.edits().iterator(), request.threads(), edit -> examine(edit, false, stopsOnly), this::take);
        takeMoves();
        ProjectEdit rest = request.rest();
        for (int index = 0; index < rest.operations().size(); index++) {
            stopsOnly.report(0, 0);
            Finding finding = examine(rest, index);
            found(finding);
            FileEdit content = rest.contentOf(index);
            if (content != null && finding instanceof ReviewedFile) {
                take(examine(content, true, stopsOnly));
            }
        }
        return files.get();
    }

    /** How many files have been read so far. */
    int files() {
        return files.get();
    }

    @Nullable
    Finding poll() {
        return findings.poll();
    }

    private void take(Examined examined) {
        if (examined.target == null) {
            found(examined.finding);
        } else {
            moves.computeIfAbsent(examined.target, target -> new ArrayList<>()).add(examined);
        }
    }

    private void takeMoves() {
        List<FileOperation> renames = new ArrayList<>();
        moves.forEach((target, claims) -> {
            if (claims.size() > 1 || Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                String cause = environment.nameOf(target)
                        + (claims.size() > 1 ? " is the new name of another file too" : " exists");
                claims.forEach(claim -> found(problem(claim.path, cause)));
            } else {
                found(claims.get(0).finding);
                renames.add(new FileOperation(FileOperation.Kind.RENAME, claims.get(0).path, target, 0));
            }
        });
        renames.forEach(rename -> found(ReviewedFile.of(withFolders(rename, Files::exists), environment)));
    }

    private void found(@Nullable Finding finding) {
        changes += finding instanceof ReviewedFile file ? file.size() : 0;
        if (changes > MOST_CHANGES) {
            throw new Failure("a review holds at most " + Counts.of(MOST_CHANGES, "change") + "; raze -i has no limit");
        }
        if (finding != null) {
            findings.add(finding);
        }
    }

    private Finding examine(ProjectEdit edit, int index) {
        FileOperation operation = edit.operations().get(index);
        Predicate<Path> exists = path -> edit.exists(path, index);
        boolean isRename = operation.kind() == FileOperation.Kind.RENAME;
        boolean isDelete = operation.kind() == FileOperation.Kind.DELETE;
        if ((isRename || isDelete) && !exists.test(operation.path())) {
            return problem(operation.path(), "it is not there");
        }
        if (!isDelete && exists.test(operation.target())) {
            return problem(operation.path(), environment.nameOf(operation.target()) + " exists");
        }
        if (isRename && operation.target().startsWith(operation.path())) {
            return problem(operation.path(), "it cannot be moved into itself");
        }
        return ReviewedFile.of(withFolders(operation, exists), environment);
    }

    /** Counts the folders that the operation will have to make. */
    static FileOperation withFolders(FileOperation operation, Predicate<Path> exists) {
        int missing = 0;
        for (Path folder = operation.target().getParent();
                folder != null && !exists.test(folder);
                folder = folder.getParent()) {
            missing++;
        }
        return new FileOperation(operation.kind(), operation.path(), operation.target(), missing);
    }

    private Examined examine(FileEdit edit, boolean isNew, Progress progress) {
        progress.report(0, 0);
        Path path = edit.path();
        try {
            OpenBuffers.Entry open = isNew ? null : buffers.find(path);
            LoadedFile file = isNew
                    ? new LoadedFile(Text.EMPTY, Encoding.UTF_8, Ending.LF, FileStamp.MISSING)
                    : edit.read(open == null ? null : open.content(), progress);
            if (file == null) {
                return new Examined(path, null, null);
            }
            files.incrementAndGet();
            FileEdit.Result result = edit.apply(file, progress);
            FilePatch patch = patchFor(path, open, file, result, progress);
            return new Examined(
                    path,
                    patch == null ? null : ReviewedFile.of(patch, environment),
                    path.equals(result.target()) ? null : result.target());
        } catch (Progress.Stopped stopped) {
            throw stopped;
        } catch (RuntimeException | Error e) {
            return new Examined(path, problem(path, ErrorText.describe(e)), null);
        }
    }

    private FileProblem problem(Path path, String cause) {
        return new FileProblem(path, environment.nameOf(path), cause);
    }

    private static @Nullable FilePatch patchFor(
            Path path, OpenBuffers.@Nullable Entry open, LoadedFile file, FileEdit.Result result, Progress progress) {
        Text after = result.change().after();
        if (after.sameBytes(file.text()) && result.encoding().equals(file.encoding())) {
            return null;
        }
        if (open != null && open.isReadOnly()) {
            throw new Failure("the buffer is read-only");
        }
        if (open == null || !open.isModified()) {
            requireSavable(path);
            result.encoding().check(after, progress);
        }
        ChangeSplitter split = new ChangeSplitter(result.change(), progress);
        return new FilePatch(
                path, Fingerprint.of(file.text()), file.encoding(), result.encoding(), split.excerpts(), split.edits());
    }

    private static void requireSavable(Path path) {
        if (Saver.isReadOnly(path)) {
            throw new Failure("the file is read-only");
        }
        if (Backup.find(path) != null) {
            throw new Failure("a save was interrupted; open the file to restore or discard its backup");
        }
    }
}
