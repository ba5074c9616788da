package dev.raze.editor.features.git;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.storage.git.FileRevision;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that tell where a file's lines have come from. */
public final class BlameFeature implements Feature, BufferListener, DecorationProvider {
    private static final long POLL_MILLIS = 1000;
    private static final int WIDEST_COLUMN = 64;

    private final Editor editor;
    private final Screen screen;
    private final Comparisons comparisons;
    private final GitAccess access;

    public BlameFeature(Editor editor, Screen screen, Comparisons comparisons) {
        this.editor = editor;
        this.screen = screen;
        this.comparisons = comparisons;
        access = new GitAccess(editor);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Git",
                List.of(
                        Action.of("blame", "Show or hide who last changed each line", this::toggle),
                        Action.of("show-commit", "Show the commit that last changed this line", this::showCommit),
                        Action.of("file-log", "List the commits that changed this file", this::listCommits)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        editor.trust.listen(this::endUntrusted);
        editor.timers.every(POLL_MILLIS, this::poll);
    }

    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        buffer.remove(BlameTracker.FIELD);
    }

    @Override
    public void prepare(ShownPane shown) {
        BlameTracker tracker = shown.buffer().find(BlameTracker.FIELD);
        if (tracker != null) {
            tracker.update();
        }
    }

    @Override
    public VirtualText virtualText(Pane pane, Text text) {
        BlameTracker tracker = pane.buffer().find(BlameTracker.FIELD);
        if (tracker == null || text.lineCount() != pane.buffer().text().lineCount()) {
            return VirtualText.NONE;
        }
        int width = Math.min(WIDEST_COLUMN, screen.areaOf(pane).width() / 2);
        return new BlameColumn(tracker, text, width, editor.now());
    }

    /** The column cuts most subjects, so the cursor's line has its own in full. */
    @Override
    public Decorations decorate(ShownPane shown) {
        BlameTracker tracker = shown.buffer().find(BlameTracker.FIELD);
        if (tracker == null || !tracker.isKnown() || !shown.showsBuffer() || !shown.focused()) {
            return Decorations.NONE;
        }
        long cursorLine = shown.buffer().text().lineNumber();
        CommitSummary commit = tracker.at(cursorLine);
        return new Decorations() {
            @Override
            public @Nullable LineNote lineNote(long line) {
                return line == cursorLine && commit != null
                        ? new LineNote(commit.shortId() + " " + commit.subject(), Role.INLAY_HINT)
                        : null;
            }
        };
    }

    private void toggle() {
        Buffer buffer = editor.buffer();
        if (buffer.find(BlameTracker.FIELD) != null) {
            buffer.remove(BlameTracker.FIELD);
            return;
        }
        FileSnapshot file = access.awaitFile();
        Git git = access.awaitGit();
        buffer.set(BlameTracker.FIELD, new BlameTracker(editor, buffer, git, awaitBlame(git, file)));
        editor.messages.info(editor.preferences.keymap().keyOrName("show-commit") + " opens a line's commit; "
                + editor.preferences.keymap().keyOrName("blame") + " hides this again");
    }

    private void showCommit() {
        FileSnapshot file = access.awaitFile();
        Git git = access.awaitGit();
        BlameTracker tracker = editor.buffer().find(BlameTracker.FIELD);
        long line = file.text().lineNumber();
        CommitSummary commit = tracker != null && tracker.isUpToDate()
                ? tracker.at(line)
                : awaitBlame(git, file).blame().at(line);
        if (commit == null) {
            throw new Failure("this line is not committed yet");
        }
        access.showCommit(git, commit);
    }

    private void listCommits() {
        FileSnapshot file = access.awaitFile();
        Git git = access.awaitGit();
        List<FileRevision> revisions =
                editor.jobs.await("Asking git", progress -> FileRevision.list(git, file.nameIn(git), progress));
        if (revisions.isEmpty()) {
            throw new Failure("no commit has " + editor.buffer().name());
        }
        editor.overlays.open(new LogPicker(editor, access, comparisons, git, revisions));
    }

    private BlameTracker.Reading awaitBlame(Git git, FileSnapshot file) {
        BackingFile backing = editor.buffer().file();
        if (backing != null && backing.container() != null) {
            throw new Failure("git does not see the lines of a compressed file");
        }
        return editor.jobs.await("Asking git", progress -> BlameTracker.Reading.of(git, file, progress));
    }

    private void endUntrusted() {
        for (Buffer buffer : editor.workspace.buffers()) {
            BlameTracker tracker = buffer.find(BlameTracker.FIELD);
            if (tracker != null && !editor.trust.trusts(tracker.git().root())) {
                buffer.remove(BlameTracker.FIELD);
            }
        }
    }

    private void poll() {
        for (Pane pane : editor.workspace.panes()) {
            BlameTracker tracker = pane.buffer().find(BlameTracker.FIELD);
            if (tracker != null) {
                tracker.poll();
            }
        }
    }
}
