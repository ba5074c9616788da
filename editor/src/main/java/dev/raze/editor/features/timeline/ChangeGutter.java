package dev.raze.editor.features.timeline;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.ShownPane;
import org.jspecify.annotations.Nullable;

/** Marks in the gutter the lines that have changed since the last save. */
final class ChangeGutter implements BufferListener, DecorationProvider {
    /** Only buffers that have been edited have one. */
    private final BufferField<ChangeTracker> trackers;

    ChangeGutter(JobRunner jobs) {
        trackers = BufferField.of(buffer -> new ChangeTracker(jobs)).disposedBy(ChangeTracker::cancel);
    }

    @Override
    public void changed(BufferChange change) {
        if (!change.delta().isEmpty()) {
            change.buffer().get(trackers).edited(change.delta());
        }
    }

    @Override
    public void prepare(ShownPane shown) {
        ChangeTracker tracker = trackerOf(shown);
        if (tracker != null) {
            tracker.update(shown.buffer().document());
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        ChangeTracker tracker = trackerOf(shown);
        LineChanges changes = tracker == null ? null : tracker.current();
        return changes == null ? Decorations.NONE : new ChangeSigns(changes, null);
    }

    private @Nullable ChangeTracker trackerOf(ShownPane shown) {
        Buffer buffer = shown.buffer();
        boolean hasMarks = shown.showsBuffer()
                && buffer.settings().changeMarks()
                && buffer.file() != null
                && buffer.file().stamp().exists();
        return hasMarks ? buffer.find(trackers) : null;
    }
}
