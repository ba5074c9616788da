package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.CallWrapper;
import dev.raze.editor.scripts.command.State;
import org.jspecify.annotations.Nullable;

/** A hider that also keeps commands off the lines that it hides. */
public interface LineFilter extends LineHider {
    /** Null while no line is filtered out. */
    static @Nullable LineFilter of(Buffer buffer) {
        return LineHider.of(buffer) instanceof LineFilter filter ? filter : null;
    }

    /** Whether even a keystroke may take long with these selections, since they have to be cut around hidden lines. */
    boolean isSlowWith(Selections selections);

    /** Keeps one script, which starts from the present text, on the shown lines. A job may call this while the editor's thread waits for it. */
    CallWrapper wrapper(Progress progress);

    /**
     * What to commit in place of a state: the same, with its cursors on shown lines.
     *
     * @throws dev.raze.editor.engine.base.Failure if it has changed a hidden line
     */
    State admit(Block intent, State after);
}
