package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.files.SaveAction;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.git.ChangedFile;
import dev.raze.editor.storage.git.CommitDraft;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitDiffs;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.Job;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Opens the buffer for a commit's message, and commits when that has been saved and is closed. */
final class Committer implements BufferListener {
    private static final String SCISSORS = "# ------------------------ >8 ------------------------\n";

    private static final Pattern SCISSORS_LINE = Pattern.compile("^# -+ >8 -+$", Pattern.MULTILINE);
    private static final Pattern DIFF_START = Pattern.compile("^diff --git ", Pattern.MULTILINE);

    private static final Pattern SUMMARY = Pattern.compile("^\\[.* \\p{XDigit}{4,}\\] .*", Pattern.MULTILINE);
    private static final BufferField<MessageSaver> MESSAGE = BufferField.optional();

    private final Editor editor;
    private final GitAccess access;
    private final Deque<CommitDraft> closedDrafts = new ArrayDeque<>();
    private @Nullable Job<?> running;
    private int failures;

    private final class MessageSaver implements SaveAction {
        final Buffer buffer;
        final CommitDraft draft;

        /** Whether the user has saved a message that is not committed yet. */
        boolean isSaved;

        MessageSaver(Buffer buffer, CommitDraft draft) {
            this.buffer = buffer;
            this.draft = draft;
        }

        @Override
        public void save(Runnable then) {
            editor.executor.update(buffer, buffer.document().sealed());
            Version version = buffer.document().history().current();
            editor.jobs.awaitWriting("Saving the message", () -> draft.save(messageOf(version.text())));
            editor.executor.update(buffer, buffer.document().markSaved(version));
            isSaved = true;
            editor.messages.info("Saved the message; " + keyOf("close") + " commits");
            then.run();
        }

        boolean isReady() {
            return isSaved && !buffer.isModified() && buffer.file() == null;
        }
    }

    Committer(Editor editor, GitAccess access) {
        this.editor = editor;
        this.access = access;
    }

    void open(Git git, boolean amends) {
        awaitCommits();
        CommitDraft draft =
                editor.awaitIo("Reading the repository", () -> new CommitDraft(git, amends ? git.head() : null));
        if (amends && draft.amended() == null) {
            throw new Failure("there is no commit to amend");
        }
        Text diff = editor.jobs.await("Asking git", progress -> stagedDiff(draft, progress));
        Text tail = Text.of(
                        SCISSORS + "# " + keyOf("save") + " and then " + keyOf("close")
                                + (amends ? " amends the last commit." : " commits.")
                                + " Closing without saving does not.\n# Lines that start with # are left out, and all from the line above.\n")
                .concat(diff);
        for (Buffer buffer : editor.workspace.buffers()) {
            MessageSaver saver = buffer.find(MESSAGE);
            if (saver != null
                    && buffer.file() == null
                    && saver.draft.git().root().equals(git.root())
                    && Objects.equals(saver.draft.amended(), draft.amended())) {
                showAgain(buffer, tail);
                return;
            }
        }
        String message = editor.jobs.await("Reading the message", draft::startingMessage);
        Buffer buffer = new Buffer(
                amends ? "amended message" : "commit message",
                Text.of(message.stripTrailing() + "\n\n").concat(tail),
                editor.preferences.settings(),
                editor.now());
        buffer.chooseLanguage(editor.preferences.languages().require("git-commit"));
        buffer.configure(editor.preferences.settings());
        MessageSaver saver = new MessageSaver(buffer, draft);
        buffer.set(MESSAGE, saver);
        buffer.set(SaveAction.FIELD, saver);
        buffer.set(GitAccess.ROOT, git.root());
        editor.workspace.show(buffer);
    }

    @Override
    public void closed(Buffer buffer) {
        MessageSaver saver = buffer.find(MESSAGE);
        if (saver != null && saver.isReady()) {
            // Not in the middle of closing, since it waits, and may lend the terminal.
            closedDrafts.add(saver.draft);
            editor.afterInput(this::commitClosed);
        } else if (saver != null) {
            editor.messages.info("Not committed");
        }
    }

    /** Quitting closes the messages too. Says whether every commit was made. */
    boolean finish() {
        for (Buffer buffer : editor.workspace.buffers()) {
            MessageSaver saver = buffer.find(MESSAGE);
            if (saver != null && saver.isReady()) {
                saver.isSaved = false;
                closedDrafts.add(saver.draft);
            }
        }
        int failedBefore = failures;
        awaitCommits();
        return failures == failedBefore;
    }

    private void commitClosed() {
        for (CommitDraft draft = closedDrafts.poll(); draft != null; draft = closedDrafts.poll()) {
            awaitJob();
            commit(draft);
        }
    }

    private void commit(CommitDraft draft) {
        try {
            access.awaitTrusted(draft.git());
            if (editor.jobs.await("Asking git", draft::isSigned)) {
                AtomicReference<CommitDraft.Outcome> outcome = new AtomicReference<>();
                editor.console.lend(() -> outcome.set(draft.commitOnTerminal()));
                report(draft, () -> Objects.requireNonNull(outcome.get()));
            } else {
                running = editor.jobs.start(
                        Job.Kind.READING, "Committing", draft::commit, job -> report(draft, job::result));
            }
        } catch (Failure failure) {
            failed(draft, String.valueOf(failure.getMessage()));
        }
    }

    private void report(CommitDraft draft, Supplier<CommitDraft.Outcome> result) {
        running = null;
        CommitDraft.Outcome outcome;
        try {
            outcome = result.get();
        } catch (Failure | Progress.Stopped failure) {
            failed(draft, failure instanceof Failure ? String.valueOf(failure.getMessage()) : "stopped");
            return;
        }
        if (outcome.succeeded()) {
            // Git's own line has the branch, the id and the subject. A hook may have written others before it.
            Matcher summary = SUMMARY.matcher(outcome.output().toString());
            editor.messages.info("Committed" + (summary.find() ? " " + summary.group() : ""));
        } else {
            failed(draft, "git refused");
            if (outcome.output().length() > 0) {
                editor.offer(() -> access.showPage(draft.git(), "git commit", outcome.output(), Language.PLAIN));
            }
        }
    }

    private void failed(CommitDraft draft, String why) {
        failures++;
        editor.messages.error("Not committed: " + why + "; " + (draft.amended() == null ? "commit" : "amend-commit")
                + " has your message");
    }

    /** Waits for the commits of the messages that are closed, since they take the index as it is. */
    void awaitCommits() {
        commitClosed();
        awaitJob();
    }

    private void awaitJob() {
        if (running != null) {
            editor.jobs.finish(running);
        }
    }

    /** With the diff of what is staged now. */
    private void showAgain(Buffer buffer, Text tail) {
        editor.workspace.show(buffer);
        State state = editor.executor.awaitState(buffer);
        Text text = state.text();
        long end = Utf8.encode(messageOf(text)).length;
        if (!text.slice(end, text.length()).sameBytes(tail)) {
            editor.executor.commit(
                    buffer,
                    Block.of(),
                    state.apply(Change.on(text)
                                    .replace(end, text.length(), tail)
                                    .build())
                            .select(Selections.START));
        }
    }

    private String keyOf(String command) {
        return editor.preferences.keymap().keyOrName(command);
    }

    private static Text stagedDiff(CommitDraft draft, Progress progress) {
        List<ChangedFile> files = ChangedFile.list(draft.git(), progress);
        for (ChangedFile file : files) {
            if (file.isConflicted()) {
                throw new Failure(file.name() + " has a conflict; settle it, and stage it in git-changes");
            }
        }
        if (files.stream().noneMatch(ChangedFile::hasStaged)
                && draft.amended() == null
                && !"merge".equals(draft.git().repository().operation())) {
            throw new Failure("nothing is staged; use stage-change, or Tab in git-changes");
        }
        return new GitDiffs(draft.git(), progress).staged(draft.amended() != null);
    }

    /** The text above the scissors line, which may quote a diff. If that line is deleted, the text above the first diff. */
    private static String messageOf(Text text) {
        String all = text.toString();
        Matcher end = (SCISSORS_LINE.matcher(all).find() ? SCISSORS_LINE : DIFF_START).matcher(all);
        return end.find() ? all.substring(0, end.start()) : all;
    }
}
