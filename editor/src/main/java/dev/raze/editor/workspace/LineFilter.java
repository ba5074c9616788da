package dev.raze.editor.workspace;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Keeps commands and searches off the lines that a buffer hides. */
public interface LineFilter {
    /** Whether even a keystroke may take long with these selections, since they have to be cut around hidden lines. */
    boolean isSlowWith(Selections selections);

    /** Has a runner run a block on the shown lines alone. Any thread may call it while the editor's waits. */
    State run(Block block, State before, BiFunction<Block, State, State> runner, Progress progress);

    /**
     * What to commit in place of a state: the same, with its cursors on shown lines.
     *
     * @throws dev.raze.editor.base.Failure if it has changed a hidden line
     */
    State admit(Block intent, State after);

    /** What is shown of the buffer's present text, for a job to work out. */
    Function<Progress, ShownText> shown();
}
