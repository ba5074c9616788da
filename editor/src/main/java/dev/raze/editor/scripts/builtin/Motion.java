package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import java.util.function.UnaryOperator;

/** A command that moves every cursor, and that {@code select} can use to extend every selection. */
record Motion(Plan plan) implements Command.Behaviour {
    interface Plan {
        /** What becomes of each selection, as a bare cursor. */
        UnaryOperator<Selection> of(TextCursor textCursor, Args args);
    }

    @Override
    public State run(State state, Args args, Context context) {
        return state.select(state.selections().each(plan.of(new TextCursor(state, context), args)));
    }

    State extend(State state, Args args, Context context) {
        UnaryOperator<Selection> move = plan.of(new TextCursor(state, context), args);
        return state.select(state.selections()
                .each(selection -> {
                    Selection moved = move.apply(selection.cursor());
                    return new Selection(selection.anchor(), moved.head(), moved.goal());
                })
                .as(Selections.Kind.PLACES));
    }
}
