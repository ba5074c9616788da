package dev.raze.editor.features.conflicts;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.files.BufferSaver;
import dev.raze.editor.scripts.command.Conflict;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;

/** Draws merge conflicts, counts them in the status line, and asks before the user leaves some unsettled. */
public final class ConflictFeature implements Feature, BufferListener, DecorationProvider {
    private static final int MOST_BYTES = 32 << 20;

    private final Editor editor;
    private final Screen screen;
    private final BufferSaver saver;
    private final ConflictFinder finder;

    /** A buffer that has had no conflict since it was read or saved is not searched again after each key. */
    private final BufferField<Tally> tallies;

    private final class Tally {
        final LatestJob job = editor.jobs.latest("Counting conflicts");
        ConflictMarks marks = ConflictMarks.EMPTY;
        boolean hasHadAny;
        boolean isOutdated = true;
        boolean isWorkedOn;

        void update(BufferChange change) {
            if (change.delta().isEmpty()) {
                return;
            }
            isWorkedOn |= change.origin() == Origin.USER;
            isOutdated |= hasHadAny || job.isPending();
            job.cancel();
            marks = hasHadAny ? marks.after(change) : marks;
        }
    }

    public ConflictFeature(Editor editor, Screen screen, BufferOpener opener, BufferSaver saver) {
        this.editor = editor;
        this.screen = screen;
        this.saver = saver;
        finder = new ConflictFinder(editor, opener);
        tallies =
                BufferField.of(buffer -> new Tally()).updatedBy(Tally::update).disposedBy(tally -> tally.job.cancel());
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Git",
                List.of(Action.of(
                        "next-conflict", "Go to the next merge conflict, here or in the next file", finder::goToNext)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        screen.addStatus(this::status);
        saver.beforeLeaving(this::askToLeave);
    }

    @Override
    public void opened(Buffer buffer) {
        if (buffer.access() != Buffer.Access.PAGE) {
            buffer.get(tallies).isOutdated = true;
        }
    }

    @Override
    public void saved(Buffer buffer) {
        opened(buffer);
    }

    @Override
    public void prepare(ShownPane shown) {
        Tally tally = shown.buffer().find(tallies);
        Text text = shown.buffer().text();
        if (tally != null && tally.isOutdated && text.length() <= MOST_BYTES) {
            tally.isOutdated = false;
            tally.job.start(progress -> ConflictMarks.of(text, progress), marks -> {
                tally.marks = marks;
                tally.hasHadAny |= marks.count() > 0;
            });
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Tally tally = shown.buffer().find(tallies);
        return tally != null && tally.hasHadAny && shown.showsBuffer() ? tally.marks : Decorations.NONE;
    }

    private List<StatusItem> status(ShownPane shown) {
        Tally tally = shown.buffer().find(tallies);
        if (tally == null || tally.marks.count() == 0) {
            return List.of();
        }
        String key = editor.preferences.keymap().keyOrName("next-conflict");
        return List.of(new StatusItem(counted(tally.marks.count()) + ", " + key, Role.CONFLICT));
    }

    /** It goes by what is saved, since that is what git would stage. */
    private void askToLeave(List<Buffer> buffers, Runnable leave) {
        for (int i = 0; i < buffers.size(); i++) {
            Buffer buffer = buffers.get(i);
            Tally tally = buffer.find(tallies);
            Text saved = buffer.saved().text();
            int left = tally != null && tally.isWorkedOn && buffer.file() != null && saved.length() <= MOST_BYTES
                    ? editor.awaitIo(
                            "Searching",
                            () -> Conflict.all(saved, Progress.NONE).size())
                    : 0;
            if (left > 0) {
                List<Buffer> rest = buffers.subList(i + 1, buffers.size());
                editor.workspace.reveal(buffer);
                editor.overlays.open(
                        new Question(editor, buffer.name() + " still has " + counted(left) + ". Leave anyway?")
                                .answer("y", "yes", () -> askToLeave(rest, leave))
                                .answer("n", "no, go to the first", () -> finder.goTo(buffer, 0)));
                return;
            }
        }
        leave.run();
    }

    private static String counted(int conflicts) {
        return conflicts + (conflicts == 1 ? " conflict" : " conflicts");
    }
}
