package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.CallWrapper;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands so that they see only shown lines. A selection stays one range while the user extends it, and is cut
 * into its shown pieces for a command that uses its text.
 */
@SuppressWarnings("ReferenceEquality") // What a command did not touch is the very same object.
final class ShownLineRunner implements CallWrapper {
    /** What is shown of {@link #document}. */
    private FilteredText shown;

    private Document document;

    /** The selections that the last call left, if they may lie in hidden lines. Checking can take long, so it waits for the next call. */
    private @Nullable Selections unsettled;

    private @Nullable Dir lastStep;

    ShownLineRunner(FilteredText shown, Document document) {
        this.shown = shown;
        this.document = document;
    }

    @Override
    public State run(Call call, State given, UnaryOperator<State> command) {
        State before = given.selections() == unsettled && !unsettled.areFound()
                ? ShownSelections.settle(
                        given, advance(given), lastStep == null ? Dir.RIGHT : lastStep, lastStep != null)
                : given;
        boolean usesText = !ignoresSelectedText(call);
        State after = usesText ? runOnPieces(call, before, command) : command.apply(before);
        lastStep = Block.of(call).stepDirection();
        // A jump to a hidden line stays there, so that the next command is refused rather than run on another line.
        unsettled = lastStep != null || (usesText && after.round() == null) ? after.selections() : null;
        return after;
    }

    private State runOnPieces(Call call, State before, UnaryOperator<State> command) {
        State cut = before.selections().hasText() && !call.has(Trait.SEEKS) ? cut(before, insertsText(call)) : before;
        State after = command.apply(cut.withWholeScope(now -> at(now).whole())).withWholeScope(before.wholeScope());
        if (call.has(Trait.SEEKS)) {
            return seekShown(before, after, command);
        }
        // After a command such as copy, the user goes on with the selection as it was.
        boolean untouched = cut != before
                && after.selections() == cut.selections()
                && after.document().deltaSince(before.document()).isEmpty();
        return untouched ? after.select(before.selections()) : after;
    }

    /** A command that adds its match to the selections goes round the text, and never fails. */
    private State seekShown(State before, State first, UnaryOperator<State> command) {
        State state = first;
        for (int wraps = 0; !advance(before).showsPartOf(state.selections().primary()); ) {
            Selection hidden = state.selections().primary();
            state = command.apply(state);
            Selection next = state.selections().primary();
            if (state.selections().size() > 1) {
                state = state.select(before.selections().plus(next));
            }
            if ((state.selections().size() > 1 ? next.from() <= hidden.from() : next.equals(hidden)) && ++wraps == 2) {
                return before;
            }
        }
        return state;
    }

    private FilteredText advance(State state) {
        shown = at(state.document());
        document = state.document();
        return shown;
    }

    /** The delta comes from the history, since a document's own log may no longer reach back after a failed block or a long loop. */
    private FilteredText at(Document later) {
        return shown.edited(
                later.text(), later.history().deltaFrom(document.history().current()));
    }

    /** New text goes in once for each selection, in place of its first piece, and the other pieces are removed. */
    private State cut(State state, boolean inserts) {
        advance(state);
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
        if (selection.isEmpty()) {
            return List.of(selection);
        }
        List<Selection> pieces = shown.piecesOf(text, selection);
        if (pieces.isEmpty()) {
            throw new Failure("the selection holds only hidden lines");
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
