package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Conflict;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.ArrayList;
import java.util.List;

/** The commands that settle merge conflicts. */
final class ConflictCommands {
    private ConflictCommands() {}

    static List<Command> commands() {
        return List.of(
                taking("take-ours", "with the first side", true, false),
                taking("take-theirs", "with the second side", false, true),
                taking("take-both", "with both sides, ours first", true, true));
    }

    private static Command taking(String name, String how, boolean ours, boolean theirs) {
        return Command.of(
                        name,
                        "Settle the conflict at the cursor, or in a script those in the scope, " + how,
                        (state, args, context) -> take(state, chosen(state, context), ours, theirs))
                .with(Trait.AT_CURSOR_IN_EDITOR);
    }

    private static State take(State state, List<Conflict> conflicts, boolean ours, boolean theirs) {
        Change.Builder change = Change.on(state.text());
        for (Conflict conflict : conflicts) {
            if (theirs ? conflict.isInDoubt() : !conflict.hasCertainOurs()) {
                throw new Failure("more than one line could divide the conflict at line "
                        + (state.text().at(conflict.from()).lineNumber() + 1)
                        + ", since a side has a line like a marker; settle it by hand");
            }
            change.replace(conflict.from(), ours ? conflict.ours() : conflict.base(), Text.EMPTY)
                    .replace(conflict.base(), conflict.theirs(), Text.EMPTY)
                    .replace(theirs ? conflict.closer() : conflict.theirs(), conflict.to(), Text.EMPTY);
        }
        return state.apply(change.build());
    }

    /** Those that the scope touches. */
    private static List<Conflict> chosen(State state, Context context) {
        Text text = state.text();
        Selections scope = state.scope();
        boolean atCursors = context.isInteractive() && !scope.isScope();
        List<Conflict> conflicts = new ArrayList<>();
        Conflict next = Conflict.next(text, 0, context.progress());
        for (Selection range : atCursors ? scope.all() : scope.ranges(text)) {
            long firstLine = text.at(range.from()).lineStart();
            long end = scope.holdsNoLine(range, text) ? firstLine : Math.max(range.to(), range.from() + 1);
            while (next != null && next.from() < end) {
                if (next.to() > firstLine) {
                    conflicts.add(next);
                }
                next = Conflict.next(text, next.to(), context.progress());
            }
        }
        if (conflicts.isEmpty() && context.isInteractive()) {
            throw new Failure("there is no conflict " + (atCursors ? "at the cursor" : "in the selection"));
        }
        return conflicts;
    }
}
