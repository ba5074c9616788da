package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineSpan;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.TextCursor;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.typing.LineOpener;
import dev.raze.editor.scripts.typing.Reindenter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/** The commands that remove, copy, move and join the lines that the selections touch. */
final class LineCommands {
    private LineCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("delete-line", "Remove the line", (state, args, context) -> delete(state, context)),
                Command.of("duplicate-line", "Put a copy of the line below it", rearranging(LineCommands::duplicate)),
                Command.of("join-lines", "Join the selected lines, or the line and the next", LineJoiner::join),
                Command.of("move-line-up", "Swap the line with the one above", moving(LineCommands::moveUp)),
                Command.of("move-line-down", "Swap the line with the one below", moving(LineCommands::moveDown)),
                Command.of(
                                "move-up-and-indent",
                                "Move the line up, and give it the depth of its new place",
                                indenting(moving(LineCommands::moveUp)))
                        .with(Trait.USES_INDENT),
                Command.of(
                                "move-down-and-indent",
                                "Move the line down, and give it the depth of its new place",
                                indenting(moving(LineCommands::moveDown)))
                        .with(Trait.USES_INDENT),
                Command.of("insert-line-above", "Start a new line above the cursor's, and indent it", LineOpener::above)
                        .with(Trait.USES_INDENT),
                Command.of(
                                "insert-line-below",
                                "Start a new line below the cursor's, as Enter at its end would",
                                LineOpener::below)
                        .with(Trait.USES_INDENT));
    }

    static State delete(State state, Context context) {
        TextCursor textCursor = new TextCursor(state, context);
        Change.Builder change = Change.on(state.text());
        List<Selection> after = new ArrayList<>();
        for (LineSpan span : LineSpan.joined(state.selections(), textCursor)) {
            // A last line with no ending takes the one before it, so that no empty line is left in its place.
            boolean takesEnding = !span.isEnded() && span.first() > 0;
            long from = takesEnding ? textCursor.toLine(span.first() - 1).lineEnd() : span.start();
            after.addAll(Collections.nCopies(span.selections().size(), Selection.at(change.shifted(from))));
            change.replace(from, span.next(), Text.EMPTY);
            textCursor.tick(from);
        }
        return after.isEmpty() ? state : state.apply(change.build(), withSamePrimary(after, state));
    }

    private static long duplicate(State state, LineSpan span, TextCursor textCursor, Change.Builder change) {
        Text copy =
                span.endedText(textCursor.to(span.start()), state.conventions().ending());
        change.replace(span.start(), span.start(), copy);
        return change.shifted(span.start());
    }

    private static long moveUp(State state, LineSpan span, TextCursor textCursor, Change.Builder change) {
        if (span.first() == 0 || span.start() == state.text().length()) {
            return change.shifted(span.start());
        }
        Text above = textCursor.toLine(span.first() - 1);
        Text moved = span.isEnded()
                ? above.slice(above.lineStart(), span.start())
                : above.slice(above.lineEnd(), span.start()).concat(above.slice(above.lineStart(), above.lineEnd()));
        long start = change.shifted(above.lineStart());
        change.replace(above.lineStart(), span.start(), Text.EMPTY).replace(span.next(), span.next(), moved);
        return start;
    }

    /** The empty rest after a final line ending is no line to swap with. */
    private static long moveDown(State state, LineSpan span, TextCursor textCursor, Change.Builder change) {
        if (span.next() == state.text().length()) {
            return change.shifted(span.start());
        }
        Text below = textCursor.toLine(span.last() + 1);
        long removedFrom = below.lineEnd() < below.nextLineStart() ? span.next() : span.end();
        Text moved = below.slice(span.next(), below.nextLineStart()).concat(below.slice(removedFrom, span.next()));
        long start = change.replace(span.start(), span.start(), moved).shifted(span.start());
        change.replace(removedFrom, below.nextLineStart(), Text.EMPTY);
        return start;
    }

    private static Command.Behaviour rearranging(Rearrangement how) {
        return (state, args, context) -> rearrange(state, context, LineSpan::apart, how);
    }

    private static Command.Behaviour indenting(Command.Behaviour move) {
        return (state, args, context) ->
                Reindenter.afterMove(state, move.run(state, args, context), context.progress());
    }

    private static Command.Behaviour moving(Rearrangement how) {
        return (state, args, context) -> rearrange(state, context, LineSpan::joined, how);
    }

    private static State rearrange(
            State state, Context context, BiFunction<Selections, TextCursor, List<LineSpan>> spans, Rearrangement how) {
        TextCursor textCursor = new TextCursor(state, context);
        Change.Builder change = Change.on(state.text());
        List<Selection> after = new ArrayList<>();
        for (LineSpan span : spans.apply(state.selections(), textCursor)) {
            long shift = how.apply(state, span, textCursor, change) - span.start();
            long length = change.shifted(state.text().length());
            for (Selection selection : span.selections()) {
                after.add(Selection.of(
                        Math.min(length, selection.anchor() + shift), Math.min(length, selection.head() + shift)));
            }
        }
        return after.isEmpty()
                ? state
                : state.apply(change.build(), withSamePrimary(after, state).keepingScopeOf(state.selections()));
    }

    /** There are fewer than before if some held no line. */
    private static Selections withSamePrimary(List<Selection> selections, State state) {
        return Selections.of(selections, Math.min(state.selections().primaryIndex(), selections.size() - 1));
    }

    private interface Rearrangement {
        /** Adds to the change, and gives the span's new start, so that its selections can go with it. */
        long apply(State state, LineSpan span, TextCursor textCursor, Change.Builder change);
    }
}
