package dev.raze.editor.features.git;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.features.timeline.ChangeCommands;
import dev.raze.editor.features.timeline.ChangeSigns;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.Unencodable;
import dev.raze.editor.storage.git.CommitSummary;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The branch in the status line, marks on the lines that differ from the last commit, and the commands for those. */
public final class GitFeature implements Feature, BufferListener, DecorationProvider {
    private static final long POLL_MILLIS = 1000;

    /** Only buffers that have been shown have one. */
    private static final BufferField<CommitTracker> TRACKER = BufferField.<CommitTracker>optional()
            .updatedBy((tracker, change) -> tracker.edited(change.delta()))
            .disposedBy(CommitTracker::cancel);

    private final Editor editor;
    private final Screen screen;
    private final Comparisons comparisons;
    private final ChangeCommands changes;

    public GitFeature(Editor editor, Screen screen, Comparisons comparisons) {
        this.editor = editor;
        this.screen = screen;
        this.comparisons = comparisons;
        changes = new ChangeCommands(
                editor, "commit", "committed", () -> awaitComparison().changes());
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Git",
                List.of(
                        Action.of(
                                "next-git-change",
                                "Go to the next lines that differ from the last commit",
                                () -> changes.goTo(Dir.RIGHT)),
                        Action.of(
                                "previous-git-change",
                                "Go to the previous lines that differ from the last commit",
                                () -> changes.goTo(Dir.LEFT)),
                        Action.of(
                                "show-git-change",
                                "Show how the lines at the cursor, or else all, differ from the last commit",
                                changes::showAtCursor),
                        Action.of(
                                "revert-git-change",
                                "Give the changed lines at the cursor their committed text",
                                this::revert)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        screen.addStatus(this::status);
        comparisons.setDefault(this::compareWithCommit);
        editor.timers.every(POLL_MILLIS, this::poll);
    }

    @Override
    public void changed(BufferChange change) {
        checkFormat(change.buffer());
    }

    @Override
    public void saved(Buffer buffer) {
        checkFormat(buffer);
    }

    @Override
    public void opened(Buffer buffer) {
        buffer.remove(TRACKER);
    }

    @Override
    public void fileChanged(Buffer buffer, @Nullable Path before) {
        buffer.remove(TRACKER);
    }

    @Override
    public void prepare(ShownPane shown) {
        Buffer buffer = shown.buffer();
        BackingFile file = buffer.file();
        CommitTracker tracker = buffer.find(TRACKER);
        if (tracker == null && file != null && buffer.loading() == null) {
            buffer.set(TRACKER, new CommitTracker(buffer, file, editor.jobs, editor.trust));
        } else if (tracker != null && buffer.settings().changeMarks()) {
            tracker.update();
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        CommitTracker tracker = shown.buffer().find(TRACKER);
        boolean hasMarks = shown.showsBuffer() && shown.buffer().settings().changeMarks();
        LineChanges lines = tracker != null && hasMarks ? tracker.changes() : null;
        return lines == null ? Decorations.NONE : new ChangeSigns(lines, Role.UNCOMMITTED);
    }

    private List<StatusItem> status(ShownPane shown) {
        CommitTracker tracker = shown.buffer().find(TRACKER);
        String label = tracker == null ? null : tracker.label();
        return label == null ? List.of() : List.of(StatusItem.fact("git:" + label));
    }

    private static void checkFormat(Buffer buffer) {
        CommitTracker tracker = buffer.find(TRACKER);
        if (tracker != null && !tracker.fitsFormat()) {
            buffer.remove(TRACKER);
        }
    }

    private void poll() {
        for (Pane pane : editor.workspace.panes()) {
            CommitTracker tracker = pane.buffer().find(TRACKER);
            if (tracker != null) {
                tracker.poll();
            }
        }
    }

    private void compareWithCommit() {
        CommitReading.Comparison comparison = awaitComparison();
        // The page keeps its text when HEAD moves, so it is named by the commit.
        comparison.committed().showBeside(editor.buffer(), CommitSummary.shorten(comparison.commit()), comparisons);
    }

    /** The lines get the bytes that a checkout would write, if need be by taking the commit's encoding again. */
    private void revert() {
        CommitReading.Comparison comparison = awaitComparison();
        State state = editor.executor.awaitState();
        Hunk hunk = comparison.changes().at(state.text().lineNumber());
        if (hunk == null) {
            throw new Failure("this line is as it was committed");
        }
        Change change = comparison.changes().revert(hunk);
        State reverted = state.apply(change);
        Encoding own = editor.buffer().encoding();
        Encoding committed = comparison.committed().encoding();
        long from = change.delta().isEmpty() ? 0 : change.delta().newFrom(0);
        long to = change.delta().isEmpty()
                ? 0
                : change.delta().newTo(change.delta().size() - 1);
        Text after = change.after();
        if (!awaitSameBytes(after.slice(from, to), own, committed)) {
            if (!awaitSameBytes(after.replace(from, to, Text.EMPTY), own, committed)) {
                throw new Failure("the commit has these lines in " + committed.label()
                        + ", and the rest of the file is now " + own.label() + "; set the encoding first");
            }
            reverted = reverted.withEncoding(committed);
        }
        editor.executor.commit(Block.of(), reverted);
    }

    private boolean awaitSameBytes(Text text, Encoding one, Encoding other) {
        return one.charset().equals(other.charset())
                || editor.jobs.await("Comparing", progress -> {
                    try {
                        return new Encoding(one.charset(), false)
                                .encode(text, progress)
                                .sameBytes(new Encoding(other.charset(), false).encode(text, progress));
                    } catch (Unencodable lacking) {
                        return false;
                    }
                });
    }

    /** Asks the repository again, since the user may have committed a moment ago. */
    private CommitReading.Comparison awaitComparison() {
        Buffer buffer = editor.buffer();
        editor.executor.awaitState();
        FileSnapshot file = FileSnapshot.of(buffer);
        Predicate<Path> trusts = editor.trust.forJob();
        CommitReading reading = editor.jobs.<@Nullable CommitReading>await(
                "Reading the repository", progress -> CommitReading.of(file, null, trusts, progress));
        if (reading == null) {
            throw new Failure(buffer.name() + " is not in a git repository");
        }
        if (reading.comparison() == null) {
            throw new Failure("the last commit has no text of " + buffer.name() + ", or more than "
                    + (CommitReading.MOST_BYTES >> 20) + " MB of it");
        }
        return reading.comparison();
    }
}
