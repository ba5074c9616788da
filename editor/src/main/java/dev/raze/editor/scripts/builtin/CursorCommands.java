package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;

/** The commands that add cursors and drop them. */
final class CursorCommands {
    private static final int MOST_SELECTIONS = 1_000_000;

    /** With this, a word is a name of the language, which may hold hyphens and the like. */
    private static final Param NAMES = Param.optional(Param.Type.FLAG, "names");

    private CursorCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of(
                                "select-next-match",
                                "Select the word, or add the selected text's next match",
                                Occurrences::selectNext,
                                NAMES)
                        .with(Trait.SEEKS),
                Command.of(
                        "select-all-matches",
                        "Select every match of the word or the selected text",
                        Occurrences::selectAll,
                        NAMES),
                Command.of("skip-match", "Drop the last selected match, and select the next one", Occurrences::skip)
                        .with(Trait.SEEKS),
                Command.of("add-cursor", "Add a cursor at a line and column", CursorCommands::add, Motions.POSITION),
                Command.of("add-cursor-above", "Add a cursor on the line above each one", adding(Dir.LEFT)),
                Command.of("add-cursor-below", "Add a cursor on the line below each one", adding(Dir.RIGHT)),
                Command.of("split-into-lines", "Make one selection of each selected line", CursorCommands::split),
                Command.of(
                                "single-cursor",
                                "Keep only the primary selection, or if it is alone only its cursor",
                                CursorCommands::single)
                        .with(Trait.ONLY_SELECTS));
    }

    /** Refuses more selections than could be edited, before they fill the memory. */
    static void checkCount(long selections) {
        if (selections > MOST_SELECTIONS) {
            throw new Refusal("that would make more than " + MOST_SELECTIONS + " selections");
        }
    }

    private static State add(State state, Args args, Context context) {
        long offset = args.get(0, Position.class)
                .offsetIn(state.text(), state.conventions().tabWidth());
        return state.select(state.selections().plus(Selection.at(offset)));
    }

    /** The outermost new cursor becomes the primary, so that the view follows. */
    private static Command.Behaviour adding(Dir dir) {
        return (state, args, context) -> {
            TextCursor textCursor = new TextCursor(state, context);
            List<Selection> old = state.selections().all();
            List<Selection> all = new ArrayList<>(old);
            long edgeLine = dir == Dir.LEFT ? 0 : textCursor.lineCount() - 1;
            for (Selection selection : old) {
                if (textCursor.to(selection.head()).lineNumber() != edgeLine) {
                    all.add(Motions.vertically(textCursor, selection.cursor(), dir, 1));
                }
            }
            int primary = dir == Dir.LEFT ? old.size() : all.size() - 1;
            return all.size() == old.size() ? state : state.select(Selections.of(all, primary));
        };
    }

    private static State split(State state, Args args, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        List<Selection> pieces = new ArrayList<>();
        for (Selection selection : state.selections().all()) {
            long first = textCursor.to(selection.from()).lineNumber();
            long last = textCursor
                    .to(Math.max(selection.from(), selection.to() - 1))
                    .lineNumber();
            checkCount(pieces.size() + last - first + 1);
            for (long number = first; number <= last; number++) {
                Text line = textCursor.toLine(number);
                long from = Math.max(selection.from(), line.lineStart());
                pieces.add(Selection.of(from, Math.max(from, Math.min(selection.to(), line.lineEnd()))));
            }
        }
        Selections lines = Selections.of(pieces, pieces.size() - 1);
        return state.select(lines.hasText() ? lines : lines.keepingScopeOf(state.selections()));
    }

    private static State single(State state, Args args, Context context) {
        Selection primary = state.selections().primary();
        return state.select(Selections.of(state.selections().size() > 1 ? primary : primary.cursor()));
    }
}
