package dev.raze.editor.features.files;

import dev.raze.editor.workbench.buffer.BufferField;

/** What saving does for a buffer that has no file of its own, in place of asking for a name. */
public interface SaveAction {
    BufferField<SaveAction> FIELD = BufferField.optional();

    /** Runs what follows once the buffer counts as saved, and never if it does not come to that. */
    void save(Runnable then);
}
