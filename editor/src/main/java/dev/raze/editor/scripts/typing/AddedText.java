package dev.raze.editor.scripts.typing;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the editor has added beside the cursors of its own accord, and the user may still type over. Nothing else is ever
 * typed over, which is why typing a text key by key gives that text.
 *
 * @param pairs from each opener to its closer, with what they are
 * @param markers those that the last Enter carried on
 * @param userWritesMarks whether the user has typed such a mark over, in the comment that they are writing
 */
public record AddedText(RangeSet<Pair.Kind> pairs, List<LineMarker> markers, boolean userWritesMarks) {
    public static final AddedText NONE = new AddedText(RangeSet.empty(), List.of(), false);

    /** The offsets of the last byte of a typed opener, and of the first byte of the closer that it was given. */
    record Pair(long opener, long closer, Kind kind) {
        enum Kind {
            BRACKET,
            QUOTE,
            TAG
        }

        boolean quoted() {
            return kind == Kind.QUOTE;
        }

        boolean isTag() {
            return kind == Kind.TAG;
        }
    }

    @Nullable
    Pair closedAt(long offset) {
        for (Range<Pair.Kind> pair : pairs.touching(offset, offset)) {
            if (pair.to() == offset) {
                return new Pair(pair.from(), offset, pair.value());
            }
        }
        return null;
    }

    AddedText with(Pair pair) {
        return new AddedText(pairs.with(new Range<>(pair.opener, pair.closer, pair.kind)), markers, userWritesMarks);
    }

    AddedText with(List<LineMarker> others) {
        return new AddedText(pairs, others, userWritesMarks);
    }

    AddedText withUserWritingMarks(boolean writes) {
        return new AddedText(pairs, markers, writes);
    }

    /** After a change. A pair is forgotten once either half is deleted, or no cursor is inside it. */
    AddedText map(Delta delta, Selections selections) {
        if (pairs.isEmpty()) {
            return this;
        }
        RangeSet<Pair.Kind> kept = pairs.map(delta, AddedText::touched).without(pair -> {
            int index = selections.firstReaching(pair.from() + 1);
            return index == selections.size() || selections.all().get(index).to() > pair.to();
        });
        return new AddedText(kept, markers, userWritesMarks);
    }

    /** After any step of the buffer, a key's own included. */
    public AddedText after(Document before, Delta delta, State after) {
        boolean leavesLine =
                delta.isEmpty() && before.text().lineNumber() != after.text().lineNumber();
        return new AddedText(pairs, List.of(), userWritesMarks && !leavesLine).map(delta, after.selections());
    }

    private static @Nullable Range<Pair.Kind> touched(Range<Pair.Kind> pair, Delta delta) {
        long opener = survivor(delta, pair.from());
        long closer = survivor(delta, pair.to());
        return opener < 0 || closer < 0 ? null : new Range<>(opener, closer, pair.value());
    }

    /** Where a byte goes, or -1 if it is replaced. */
    private static long survivor(Delta delta, long offset) {
        long moved = delta.mapAfter(offset);
        int part = delta.firstEndingAfter(moved);
        boolean replaced = part < delta.size() && delta.newFrom(part) <= moved;
        return !replaced && delta.mapBefore(offset + 1) == moved + 1 ? moved : -1;
    }
}
