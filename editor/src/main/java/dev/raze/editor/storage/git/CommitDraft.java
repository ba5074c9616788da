package dev.raze.editor.storage.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileContent;
import dev.raze.editor.storage.disk.IoErrors;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.process.ChildProcess;
import dev.raze.editor.storage.repository.Repository;
import dev.raze.editor.storage.save.SaveOptions;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The message of a commit that is not made yet. It lies in the repository's own folder until git has taken it.
 *
 * @param amended the commit that this one replaces, or null
 */
public record CommitDraft(Git git, @Nullable String amended) {
    /** What git and the hooks wrote, and whether the commit was made. */
    public record Outcome(boolean succeeded, Text output) {}

    /** An earlier draft, or else the message that git would start from. */
    public String startingMessage(Progress progress) {
        String saved = read(file());
        if (!saved.isBlank()) {
            return saved;
        }
        if (amended != null) {
            return git.read(
                            progress,
                            "log",
                            "-1",
                            "--no-show-signature",
                            "--encoding=UTF-8",
                            "--format=%B",
                            amended,
                            "--")
                    .toString();
        }
        Repository repository = git.repository();
        String prepared = read(repository.ownFile("SQUASH_MSG")) + read(repository.ownFile("MERGE_MSG"));
        return !prepared.isEmpty() ? prepared : read(git.pathOf(git.setting("path", "commit.template", progress)));
    }

    public void save(String message) {
        Saver.save(file(), new FileContent(Text.of(message), Encoding.UTF_8), SaveOptions.over(null), Progress.NONE);
    }

    /** Signing may need the terminal, to ask for a passphrase. */
    public boolean isSigned(Progress progress) {
        return git.setting("bool", "commit.gpgSign", progress).equals("true");
    }

    /** Commits the index with the saved message. */
    public Outcome commit(Progress progress) {
        ChildProcess.Result result = Git.run(command(), Text.EMPTY, progress);
        return finish(result.status(), result.output());
    }

    /** The same in the editor's own job, where a signing program can use the terminal. */
    public Outcome commitOnTerminal() {
        try {
            Process process =
                    command().redirectInput(ProcessBuilder.Redirect.INHERIT).start();
            Text output = Text.of(process.getInputStream().readAllBytes());
            return finish(process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new Failure("cannot run git: " + IoErrors.of(e));
        }
    }

    /** With an editor that does nothing, git cleans the message up as one that was edited: comments go. */
    private ProcessBuilder command() {
        if (amended != null && !amended.equals(git.head())) {
            throw new Failure("the commit to amend is no longer the last; its new message is in " + file());
        }
        ProcessBuilder command = git.command(
                "commit", amended == null ? "--no-amend" : "--amend", "--edit", "--no-status", "--file=" + file());
        command.environment().put("GIT_EDITOR", ":");
        return command.redirectErrorStream(true);
    }

    private Outcome finish(int status, Text output) {
        if (status == 0) {
            try {
                Files.deleteIfExists(file());
            } catch (IOException kept) {
                // The commit is made, and the next one merely starts from the same message.
            }
        }
        return new Outcome(status == 0, output);
    }

    private Path file() {
        return git.repository().ownFile(amended == null ? "RAZE_COMMIT_MSG" : "RAZE_AMEND_MSG." + amended);
    }

    private static String read(Path file) {
        return Files.isRegularFile(file)
                ? Loader.load(file, Encoding.UTF_8, Progress.NONE).text().toString()
                : "";
    }
}
