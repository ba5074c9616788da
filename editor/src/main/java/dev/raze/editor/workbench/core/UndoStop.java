package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import org.jspecify.annotations.Nullable;

/** Stops undo once at the text as it was opened, before it goes on into the edits of earlier days. */
final class UndoStop {
    /** Presses closer together than this come from a key that is held down. */
    private static final long REPEAT_MILLIS = 120;

    /** Whether undo has brought a buffer back to its opened text, and has not yet stopped there. */
    private static final BufferField<Boolean> ARMED = BufferField.of(buffer -> false);

    private @Nullable Document stoppedAt;
    private long stoppedWhen;

    /** Whether a command that gave {@code after} should count for nothing. A count or a time is a deliberate jump. */
    boolean stops(Block block, Buffer buffer, Document after, long now) {
        Version from = buffer.document().history().current();
        long to = after.history().current().id();
        Call first = block.calls().get(0);
        boolean isOneStep = block.calls().size() == 1
                && first.has(Trait.NEEDS_HISTORY)
                && !first.args().has(0);
        if (from.id() != Version.OPENED) {
            if (isOneStep && to == Version.OPENED && isChildOfOpened(from)) {
                buffer.set(ARMED, true);
            }
            return false;
        }
        Version parent = from.parent();
        if (!isOneStep || parent == null || parent.id() != to) {
            return false;
        }
        boolean isHeld = buffer.document() == stoppedAt && now - stoppedWhen < REPEAT_MILLIS;
        if (!buffer.get(ARMED) && !isHeld) {
            return false;
        }
        buffer.set(ARMED, false);
        stoppedAt = buffer.document();
        stoppedWhen = now;
        return true;
    }

    private static boolean isChildOfOpened(Version version) {
        Version parent = version.parent();
        return parent != null && parent.id() == Version.OPENED;
    }
}
