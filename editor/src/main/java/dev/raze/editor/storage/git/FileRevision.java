package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A commit that changed a file.
 *
 * @param name the file's name in that commit
 * @param origin its name before that
 */
public record FileRevision(CommitSummary commit, String name, String origin, boolean isDeletion) {
    /** Newest first, and on through renames. */
    public static List<FileRevision> list(Git git, String file, Progress progress) {
        if (git.head() == null) {
            return List.of();
        }
        return parse(git.read(
                progress,
                "log",
                "--follow",
                "--root",
                "--no-show-signature",
                "--encoding=UTF-8",
                "--name-status",
                "-z",
                "--format=%H%n%an%n%at%n%s",
                "HEAD",
                "--",
                Git.literal(new GitIndex(git, progress).originOf(file))));
    }

    static List<FileRevision> parse(Text output) {
        Iterator<String> fields = Git.fields(output);
        List<FileRevision> revisions = new ArrayList<>();
        CommitSummary commit = null;
        while (fields.hasNext()) {
            String field = fields.next();
            String[] parts = field.split("\n", 4);
            if (parts.length == 4) {
                commit = CommitSummary.of(parts[0], parts[1], parts[2], parts[3]);
            } else if (commit != null) {
                String status = field.strip();
                String origin = Git.next(fields);
                String name = status.startsWith("R") || status.startsWith("C") ? Git.next(fields) : origin;
                revisions.add(new FileRevision(commit, name, origin, status.equals("D")));
            }
        }
        return revisions;
    }

    /** The file after this commit, as a checkout would write it. */
    public Text bytes(Git git, Progress progress) {
        return isDeletion ? Text.EMPTY : git.read(progress, "cat-file", "--filters", commit.id() + ":" + name);
    }
}
