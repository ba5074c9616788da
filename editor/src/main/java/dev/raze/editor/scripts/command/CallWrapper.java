package dev.raze.editor.scripts.command;

import java.util.function.UnaryOperator;

/** Wraps every call of a script, in its blocks and macros too. */
public interface CallWrapper {
    /** Gives the state after a call. It may have {@code command} run that call on any state, any number of times. */
    State run(Call call, State before, UnaryOperator<State> command);
}
