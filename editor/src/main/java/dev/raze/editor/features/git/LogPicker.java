package dev.raze.editor.features.git;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.storage.git.FileRevision;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitDiffs;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PreviewPicker;
import dev.raze.editor.workbench.ui.PreviewText;
import java.util.ArrayList;
import java.util.List;

/** The commits that changed a file, each with what it did to that file. */
final class LogPicker extends PreviewPicker {
    private final List<Item> items = new ArrayList<>();

    LogPicker(Editor editor, GitAccess access, Git git, List<FileRevision> revisions) {
        super(editor, "Commits:", "file-log");
        for (FileRevision revision : revisions) {
            CommitSummary commit = revision.commit();
            items.add(new Item(
                    commit.subject(),
                    commit.author() + ", " + Ages.between(commit.time(), editor.now()) + ", " + commit.shortId(),
                    "",
                    () -> access.showCommit(git, commit),
                    () -> progress -> PreviewText.of(
                            commit.shortId() + " " + revision.name(),
                            ChangesPicker.withoutHeader(new GitDiffs(git, progress).ofRevision(revision)),
                            Language.DIFF)));
        }
    }

    @Override
    protected List<Item> items() {
        return items;
    }

    @Override
    protected boolean matchesDetails() {
        return true;
    }

    @Override
    protected int labelRoom(int width) {
        return width * 3 / 5;
    }
}
