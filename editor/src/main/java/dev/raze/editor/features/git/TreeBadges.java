package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.git.ChangedFile;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Git's letters for the files of the working folder. It asks git only while the tree asks for them. */
final class TreeBadges implements Function<Path, String> {
    /** The pause after a run, as a multiple of its time, so that a large repository does not keep a core busy. */
    private static final long PAUSE_PER_RUN = 10;

    private final Editor editor;
    private final LatestJob job;
    private Map<Path, String> badges = Map.of();
    private boolean isWanted;
    private long nextRun;

    TreeBadges(Editor editor) {
        this.editor = editor;
        job = editor.jobs.latest("Asking git");
    }

    @Override
    public String apply(Path path) {
        isWanted = true;
        return badges.getOrDefault(path, "");
    }

    void poll() {
        long started = editor.now();
        if (!isWanted || job.isPending() || started < nextRun) {
            return;
        }
        isWanted = false;
        Path folder = editor.environment.folder();
        Predicate<Path> trusts = editor.trust.forJob();
        Consumer<Map<Path, String>> take = found -> {
            badges = found;
            nextRun = started + PAUSE_PER_RUN * (editor.now() - started);
        };
        // Nobody asked, so it is for git-changes to say what is wrong.
        job.start(progress -> read(folder, trusts, progress), take, failure -> take.accept(Map.of()));
    }

    private static Map<Path, String> read(Path folder, Predicate<Path> trusts, Progress progress) {
        Repository repository = GitAccess.repositoryOf(folder);
        if (repository == null || !trusts.test(repository.root())) {
            return Map.of();
        }
        Git git = new Git(repository);
        Path real = FileIdentity.realLocation(folder);
        Map<Path, String> found = new HashMap<>();
        for (ChangedFile file : ChangedFile.list(git, progress)) {
            Path path = file.name().codePoints().anyMatch(Utf8::isStray) ? null : git.pathOf(file.name());
            for (Path at = path; at != null && at.startsWith(real); at = at.getParent()) {
                found.put(folder.resolve(real.relativize(at)), at.equals(path) ? badge(file) : "•");
            }
        }
        return found;
    }

    private static String badge(ChangedFile file) {
        if (file.isConflicted() || file.isUntracked()) {
            return file.isConflicted() ? "!" : "?";
        }
        return (file.hasStaged() ? "S" : "") + (file.hasUnstaged() ? "M" : "");
    }
}
