package dev.raze.editor.features.autosave;

import dev.raze.editor.features.files.BufferSaver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.task.LatestJob;

/** Under {@code auto-save}, saves a buffer once the user has stopped editing it for a moment. */
public final class AutoSaveFeature implements Feature, BufferListener {
    private static final long PAUSE_MILLIS = 1000;

    private final Editor editor;
    private final BufferSaver saver;
    private final BufferField<LatestJob> pending;

    public AutoSaveFeature(Editor editor, BufferSaver saver) {
        this.editor = editor;
        this.saver = saver;
        pending = BufferField.of(buffer -> editor.jobs.latest("Saving")).disposedBy(LatestJob::cancel);
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
    }

    /** Only the user's own edits count, so recovered work is not written before they have looked at it. */
    @Override
    public void changed(BufferChange change) {
        if (change.buffer().settings().autoSave()
                && change.origin().isUsers()
                && !change.delta().isEmpty()) {
            schedule(change.buffer());
        }
    }

    private void schedule(Buffer buffer) {
        buffer.get(pending).debounce(PAUSE_MILLIS, () -> save(buffer));
    }

    /** An open question may be about this very buffer, as when quitting, so the save waits for the answer. */
    private void save(Buffer buffer) {
        if (editor.overlays.top() != null || editor.jobs.isWriting() || buffer.loading() != null) {
            schedule(buffer);
        } else if (buffer.settings().autoSave() && buffer.isModified()) {
            saver.saveWithoutAsking(
                    buffer,
                    cause -> editor.messages.error(buffer.name() + " was not saved by itself: " + cause + "; "
                            + editor.preferences.keymap().keyOrName("save") + " saves it"));
        }
    }
}
