package dev.raze.editor.storage.save;

import dev.raze.editor.engine.base.Failure;

/** A program writes to the file at a position of its own, which would be wrong in a file of another length. */
public final class NonAppendingWriter extends Failure {
    private static final long serialVersionUID = 1;

    NonAppendingWriter(long pid, boolean leavesHole) {
        super("process " + pid + " does not append, and would " + (leavesHole ? "leave a hole" : "overwrite text"));
    }
}
