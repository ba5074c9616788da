package dev.raze.editor.scripts.structure;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.List;

/** The commands that select by a text's language. */
public final class StructureCommands {
    private StructureCommands() {}

    public static List<Command> commands() {
        return List.of(
                Command.of(
                        "expand-selection",
                        "Grow each selection to the word, string, brackets or indented block around it",
                        StructureCommands::expand),
                Command.of(
                        "shrink-selection",
                        "Take the last expand-selection back",
                        (state, args, context) ->
                                state.select(state.selections().beforeExpanding())),
                parts("select-code", "Select what is neither string nor comment", SyntaxKind.CODE, "code"),
                parts("select-strings", "Select the strings, with their quotes", SyntaxKind.STRING, "string"),
                parts("select-comments", "Select the comments, with their marks", SyntaxKind.COMMENT, "comment"));
    }

    private static State expand(State state, Args args, Context context) {
        Selections before = state.selections();
        Selections after =
                before.each(new SelectionExpander(state.syntax(context.progress()), context.progress())::expand);
        return after.all().equals(before.all()) ? state : state.select(after.expandedFrom(before));
    }

    private static Command parts(String name, String help, SyntaxKind kind, String noun) {
        return Command.of(name, help + ", in the selections or the whole text", (state, args, context) -> {
            Syntax syntax = state.conventions().syntax().exact(state.text(), context.progress());
            List<Selection> parts = new ArrayList<>();
            for (Selection range : state.scope().ranges(state.text())) {
                addParts(syntax, kind, range, parts);
            }
            if (parts.isEmpty()) {
                String hint = syntax.language().isPlain() ? " (the text has no language)" : "";
                throw new Failure("there is no " + noun + hint);
            }
            return state.select(Selections.of(parts, 0).as(Selections.Kind.PLACES));
        });
    }

    private static void addParts(Syntax syntax, SyntaxKind kind, Selection range, List<Selection> parts) {
        for (long from = range.from(), to; from < range.to(); from = to) {
            to = syntax.endOfKind(from, range.to());
            if (syntax.kindAt(from) == kind) {
                parts.add(Selection.of(from, to));
            }
        }
    }
}
