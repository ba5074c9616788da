package dev.raze.editor.features.typing;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the editor has added beside the cursors of its own accord, and the user may still type over. Nothing else is ever
 * typed over, which is why typing a text key by key gives that text.
 *
 * @param markers those that the last Enter carried on
 * @param userWritesMarks whether the user has typed such a mark over, in the comment that they are writing
 */
record AddedText(List<Pair> pairs, List<LineMarker> markers, boolean userWritesMarks) {
    static final AddedText NONE = new AddedText(List.of(), List.of(), false);

    /** The offsets of a typed bracket or quote, and of the closer that it was given. Each is one byte. */
    record Pair(long opener, long closer, boolean quoted) {}

    @Nullable
    Pair closedAt(long offset) {
        for (Pair pair : pairs) {
            if (pair.closer == offset) {
                return pair;
            }
        }
        return null;
    }

    AddedText with(Pair pair) {
        List<Pair> more = new ArrayList<>(pairs);
        more.add(pair);
        return new AddedText(more, markers, userWritesMarks);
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
        List<Pair> kept = new ArrayList<>();
        for (Pair pair : pairs) {
            long opener = survivor(delta, pair.opener);
            long closer = survivor(delta, pair.closer);
            int index = selections.firstReaching(opener + 1);
            Selection inside = index < selections.size() ? selections.all().get(index) : null;
            if (opener >= 0 && closer >= 0 && inside != null && inside.to() <= closer) {
                kept.add(new Pair(opener, closer, pair.quoted));
            }
        }
        return new AddedText(kept, markers, userWritesMarks);
    }

    /** Where a byte goes, or -1 if it is replaced. */
    private static long survivor(Delta delta, long offset) {
        long moved = delta.mapAfter(offset);
        int part = delta.firstEndingAfter(moved);
        boolean replaced = part < delta.size() && delta.newFrom(part) <= moved;
        return !replaced && delta.mapBefore(offset + 1) == moved + 1 ? moved : -1;
    }
}
