package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.CallWrapper;
import dev.raze.editor.scripts.command.State;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps commands and searches off the lines that a buffer hides. */
public interface LineFilter {
    BufferField<LineFilter> FIELD = BufferField.optional();

    /** Null while no line is filtered out. */
    static @Nullable LineFilter of(Buffer buffer) {
        return buffer.find(FIELD);
    }

    /** Whether even a keystroke may take long with these selections, since they have to be cut around hidden lines. */
    boolean isSlowWith(Selections selections);

    /** Keeps one script, which starts from the present text, on the shown lines. Any thread may ask while the editor's waits. */
    CallWrapper wrapper(Progress progress);

    /**
     * What to commit in place of a state: the same, with its cursors on shown lines.
     *
     * @throws dev.raze.editor.engine.base.Failure if it has changed a hidden line
     */
    State admit(Block intent, State after);

    /** What is shown of the buffer's present text, for a job to work out. */
    Function<Progress, ShownText> shown();
}
