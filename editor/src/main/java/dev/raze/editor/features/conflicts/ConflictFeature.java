package dev.raze.editor.features.conflicts;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Conflict;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.keys.Keymap;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Colours merge conflicts, counts them in the status line, and goes from one to the next. */
public final class ConflictFeature implements Feature, BufferListener, DecorationProvider {
    private static final int MOST_BYTES = 32 << 20;

    private final Editor editor;
    private final Screen screen;

    /** A buffer that has had no conflict since it was read or saved is not searched again after each key. */
    private final BufferField<Tally> tallies;

    private final class Tally {
        final LatestJob job = editor.jobs.latest("Counting conflicts");
        int conflicts;
        boolean hasHadAny;
        boolean isOutdated = true;
    }

    public ConflictFeature(Editor editor, Screen screen) {
        this.editor = editor;
        this.screen = screen;
        tallies = BufferField.of(buffer -> new Tally())
                .updatedBy((tally, change) ->
                        tally.isOutdated |= tally.hasHadAny && !change.delta().isEmpty())
                .disposedBy(tally -> tally.job.cancel());
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Git", List.of(Action.of("next-conflict", "Go to the next merge conflict", this::goToNext)));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        screen.addStatus(this::status);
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
        if (tally != null && tally.isOutdated && !tally.job.isPending() && text.length() <= MOST_BYTES) {
            tally.isOutdated = false;
            tally.job.start(progress -> count(text, progress), conflicts -> {
                tally.conflicts = conflicts;
                tally.hasHadAny |= tally.conflicts > 0;
            });
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Tally tally = shown.buffer().find(tallies);
        return tally != null && tally.hasHadAny
                ? new ConflictMarks(shown.content().text())
                : Decorations.NONE;
    }

    private List<StatusItem> status(ShownPane shown) {
        Tally tally = shown.buffer().find(tallies);
        if (tally == null || tally.conflicts == 0) {
            return List.of();
        }
        String count = tally.conflicts + (tally.conflicts == 1 ? " conflict, " : " conflicts, ");
        return List.of(new StatusItem(count + editor.preferences.keymap().keyOrName("next-conflict"), Role.CONFLICT));
    }

    private void goToNext() {
        Text text = editor.executor.awaitState().text();
        Conflict conflict = editor.jobs.<@Nullable Conflict>await("Searching", progress -> {
            Conflict below = Conflict.next(text, text.nextLineStart(), progress);
            return below != null ? below : Conflict.next(text, 0, progress);
        });
        if (conflict == null) {
            throw new Failure("there is no merge conflict here");
        }
        editor.executor.select(Selections.at(conflict.from()));
        Keymap keys = editor.preferences.keymap();
        editor.messages.info(keys.keyOrName("take-ours") + " takes ours (the upper part), "
                + keys.keyOrName("take-theirs") + " theirs, " + keys.keyOrName("take-both") + " both");
    }

    private static int count(Text text, Progress progress) {
        int count = 0;
        for (Conflict next = Conflict.next(text, 0, progress);
                next != null;
                next = Conflict.next(text, next.to(), progress)) {
            count++;
        }
        return count;
    }
}
