package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.process.ChildProcess;
import java.util.ArrayList;
import java.util.List;

/** Git's diffs, for reading. They come from its plumbing, which no setting for colours or external tools changes. */
public record GitDiffs(Git git, Progress progress) {
    /** All that a commit would hold. With {@code amending}, that includes the last commit's changes. */
    public Text staged(boolean amending) {
        return diff(List.of("diff-index", "--cached", treeOf(amending ? "HEAD^" : "HEAD"), "--"));
    }

    public Text staged(ChangedFile file) {
        return diff(List.of(
                "diff-index", "--cached", treeOf("HEAD"), "--", Git.literal(file.origin()), Git.literal(file.name())));
    }

    public Text unstaged(ChangedFile file) {
        return diff(List.of("diff-files", "--cc", "--", Git.literal(file.name())));
    }

    /** A commit's author and message, and what it changed from its first parent. */
    public Text ofCommit(String id) {
        Text header = git.read(progress, "rev-list", "-1", "--pretty=medium", "--encoding=UTF-8", id, "--");
        return header.concat(diff(List.of("diff-tree", "-r", "--stat", treeOf(id + "^"), id, "--")));
    }

    /** What a commit did to one file. */
    public Text ofRevision(FileRevision revision) {
        String id = revision.commit().id();
        return diff(List.of(
                "diff-tree",
                "-r",
                treeOf(id + "^"),
                id,
                "--",
                Git.literal(revision.origin()),
                Git.literal(revision.name())));
    }

    private Text diff(List<String> command) {
        List<String> words = new ArrayList<>(List.of("-c", "core.quotePath=false", command.get(0), "-p", "-M"));
        words.addAll(command.subList(1, command.size()));
        return git.read(progress, words.toArray(String[]::new));
    }

    /** The empty tree stands in for a missing commit, such as the parent of the first. */
    private String treeOf(String commit) {
        ChildProcess.Result found =
                git.attempt(progress, Text.EMPTY, "rev-parse", "-q", "--verify", commit + "^{tree}");
        Text id = found.status() == 0 ? found.output() : git.read(progress, "hash-object", "-t", "tree", "--stdin");
        return id.toString().strip();
    }
}
