package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The commands that trust a project, and that list, stage and commit its changes. */
public final class StagingFeature implements Feature {
    private static final long POLL_MILLIS = 1000;

    private final Editor editor;
    private final BufferOpener opener;
    private final GitAccess access;
    private final Committer committer;
    private final TreeBadges badges;

    public StagingFeature(Editor editor, BufferOpener opener) {
        this.editor = editor;
        this.opener = opener;
        access = new GitAccess(editor);
        committer = new Committer(editor, access);
        badges = new TreeBadges(editor);
    }

    /** What the file tree shows beside a path. */
    public Function<Path, String> treeBadges() {
        return badges;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Git",
                List.of(
                        Action.of(
                                "trust-project",
                                "Let git and language servers run in this project from now on",
                                access::trust),
                        Action.of("distrust-project", "Trust this project no longer", access::distrust),
                        Action.of(
                                "git-changes",
                                "List the changed, new and conflicted files, and stage them",
                                this::listChanges),
                        Action.of(
                                "stage-change",
                                "Stage the change at the cursor, or the selected lines",
                                () -> changeIndex(LineStager::stage, "Staged")),
                        Action.of(
                                "unstage-change",
                                "Unstage the change at the cursor, or the selected lines",
                                () -> changeIndex(LineStager::unstage, "Unstaged")),
                        Action.of(
                                "commit",
                                "Write the message for what is staged; saving and closing it commits",
                                () -> committer.open(access.awaitGit(), false)),
                        Action.of(
                                "amend-commit",
                                "Like commit, in place of the last commit",
                                () -> committer.open(access.awaitGit(), true))));
    }

    @Override
    public void start() {
        editor.workspace.listen(committer);
        editor.beforeQuitting(committer::finish);
        editor.timers.every(POLL_MILLIS, badges::poll);
    }

    private void listChanges() {
        committer.awaitCommits();
        Git git = access.awaitGit();
        ChangesPicker picker = new ChangesPicker(editor, opener, git, () -> committer.open(git, false));
        if (picker.items().isEmpty()) {
            editor.messages.info("No file has changed since the last commit");
        } else {
            editor.overlays.open(picker);
        }
    }

    private void changeIndex(Consumer<LineStager> operation, String done) {
        committer.awaitCommits();
        FileSnapshot file = access.awaitFile();
        Git git = access.awaitGit();
        Selections selections = editor.buffer().document().selections();
        if (LineFilter.of(editor.buffer()) != null) {
            throw new Failure("a filter hides lines that might be taken too; end it first");
        }
        editor.jobs.await("Staging", progress -> {
            operation.accept(new LineStager(git, file, selections, progress));
            return true;
        });
        editor.messages.info(done + (selections.hasText() ? " the selected lines" : " the change"));
    }
}
