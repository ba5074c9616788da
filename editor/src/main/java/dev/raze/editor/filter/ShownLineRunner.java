package dev.raze.editor.filter;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.State;
import dev.raze.editor.command.Trait;
import dev.raze.editor.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Runs commands so that they see only shown lines. A selection stays one range while the user extends it, and is cut
 * into its shown pieces for a command that uses its text.
 */
final class ShownLineRunner {
    private final BiFunction<Block, State, State> runner;

    /** What is shown of {@link #document}. */
    private FilteredText shown;

    private Document document;

    ShownLineRunner(FilteredText shown, Document document, BiFunction<Block, State, State> runner) {
        this.shown = shown;
        this.document = document;
        this.runner = runner;
    }

    State run(Block block, State before) {
        State state = before;
        for (Call call : block.calls()) {
            state = ignoresSelectedText(call) ? runner.apply(Block.of(call), state) : run(call, state);
        }
        return state;
    }

    private State run(Call call, State before) {
        if (before.selections().hasText()) {
            shown = at(before.document());
            document = before.document();
        }
        State cut = before.selections().hasText() ? cut(before, insertsText(call)) : before;
        State after = runner.apply(Block.of(call), cut.withWholeScope(now -> at(now).within(Selections.START)))
                .withWholeScope(null);
        // After a command such as copy, the user goes on with the selection as it was.
        boolean untouched = after.selections() == cut.selections()
                && after.document().deltaSince(before.document()).isEmpty();
        return untouched ? after.select(before.selections()) : after;
    }

    private FilteredText at(Document later) {
        return shown.edited(later.text(), later.deltaSince(document));
    }

    /** New text goes in once for each selection, in place of its first piece, and the other pieces are removed. */
    private State cut(State state, boolean inserts) {
        List<Selection> kept = new ArrayList<>();
        Change.Builder removal = Change.on(state.text());
        boolean differs = false;
        int primary = 0;
        for (Selection selection : state.selections().all()) {
            List<Selection> pieces = piecesOf(selection, state.text(), inserts);
            differs |= !pieces.get(0).equals(selection);
            if (selection.equals(state.selections().primary())) {
                primary = kept.size() + (inserts || selection.head() < selection.anchor() ? 0 : pieces.size() - 1);
            }
            kept.addAll(inserts ? pieces.subList(0, 1) : pieces);
            for (Selection piece : inserts ? pieces.subList(1, pieces.size()) : List.<Selection>of()) {
                removal.replace(piece.from(), piece.to(), Text.EMPTY);
            }
        }
        Change change = removal.build();
        return differs ? state.apply(change, Selections.of(kept, primary).map(change.delta())) : state;
    }

    /** There is at least one. The first leaves out a line ending whose loss would join it to a hidden line. */
    private List<Selection> piecesOf(Selection selection, Text text, boolean inserts) {
        List<Selection> pieces = selection.isEmpty() ? List.of() : shown.piecesOf(selection);
        if (pieces.isEmpty()) {
            return List.of(selection.cursor());
        }
        Selection first = pieces.get(0);
        long lineAfter = shown.lineOf(first.to());
        if (!shown.showsAll(lineAfter, lineAfter + 1)) {
            boolean staysWhole = !inserts && text.at(first.from()).lineStart() == first.from();
            pieces.set(
                    0,
                    Selection.of(
                            first.from(),
                            staysWhole ? first.to() : text.at(first.to() - 1).lineEnd()));
        } else if (first.from() == selection.from() && first.to() == selection.to()) {
            return List.of(selection);
        }
        return pieces;
    }

    private static boolean ignoresSelectedText(Call call) {
        boolean takesMotion = call.args().has(0) && call.args().get(0, Object.class) instanceof Call;
        return takesMotion
                || call.has(Trait.ONLY_SELECTS)
                || call.has(Trait.MOTION)
                || call.has(Trait.ABSOLUTE)
                || call.has(Trait.NEEDS_HISTORY);
    }

    private static boolean insertsText(Call call) {
        return call.has(Trait.TYPES_TEXT) || call.has(Trait.BREAKS_LINE) || call.has(Trait.READS_CLIPBOARD);
    }
}
