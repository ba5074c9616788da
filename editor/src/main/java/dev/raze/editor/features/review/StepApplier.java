package dev.raze.editor.features.review;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.edits.EditStep;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Makes steps of one kind, or takes them back. */
interface StepApplier<S extends EditStep> {
    /**
     * What a step has done on disk, and what is left for the editor's thread.
     *
     * @param event null if only a buffer changes, and then {@code inBuffers} throws if the buffer refuses
     */
    record Applied(@Nullable FileEvent event, Runnable inBuffers) {}

    /** Runs on a job's thread. Null if there was nothing to do. */
    @Nullable
    Applied apply(S step, int index, Progress progress) throws IOException;
}
