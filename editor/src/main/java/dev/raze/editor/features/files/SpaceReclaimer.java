package dev.raze.editor.features.files;

import dev.raze.editor.engine.text.Spool;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;

/** Gives back the temporary space of closed buffers, which nothing else would prompt. */
final class SpaceReclaimer implements BufferListener {
    /** By then the buffer's history is stored, and the frame that showed it is gone. */
    private static final long DELAY_MILLIS = 1000;

    private final LatestJob job;

    SpaceReclaimer(Editor editor) {
        job = editor.jobs.latest("Freeing space");
    }

    @Override
    public void closed(Buffer buffer) {
        if (buffer.access() != Buffer.Access.PAGE && !buffer.isBlank()) {
            job.debounce(DELAY_MILLIS, Spool::reclaim);
        }
    }
}
