package dev.raze.editor.engine.change;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every move of a document's text, undoing too, newest first.
 *
 * <p>Moves come in segments. A finished segment shrinks to one delta once no document refers to a move inside it, so a
 * script of millions of edits keeps little more than their sum.
 */
@SuppressWarnings("ReferenceEquality") // The log is followed back to the very node.
final class DeltaLog {
    /** In parts, not moves: rolling back can finish a segment many times, so that must be cheap. */
    private static final int STRETCH = 64;

    private final Delta delta;
    private final @Nullable DeltaLog older;
    private final Segment segment;
    private final int parts;

    private static final class Segment {
        final @Nullable Finished before;

        /** Keeps the single moves alive for a document at this node. Rolling back can give a segment several ends. */
        final List<DeltaLog> ends = Collections.synchronizedList(new ArrayList<>(0));

        Segment(@Nullable Finished before) {
            this.before = before;
        }
    }

    private record Finished(
            Delta whole,
            WeakReference<DeltaLog> end,
            @Nullable Finished before) {}

    private DeltaLog(Delta delta, @Nullable DeltaLog older, Segment segment) {
        this.delta = delta;
        this.older = older;
        this.segment = segment;
        this.parts = (older == null ? 0 : older.parts) + Math.max(1, delta.size());
    }

    static DeltaLog start() {
        return new DeltaLog(Delta.NONE, null, new Segment(null));
    }

    boolean isStart() {
        return older == null && segment.before == null;
    }

    DeltaLog then(Delta move) {
        if (parts + move.size() <= STRETCH) {
            return new DeltaLog(move, this, segment);
        }
        segment.ends.add(this);
        return new DeltaLog(
                move, null, new Segment(new Finished(back(null), new WeakReference<>(this), segment.before)));
    }

    Delta since(DeltaLog earlier) {
        if (segment == earlier.segment) {
            return back(earlier);
        }
        List<Delta> moves = new ArrayList<>();
        moves.add(back(null));
        for (Finished finished = segment.before; finished != null; finished = finished.before) {
            DeltaLog end = finished.end.get();
            if (end != null && end.segment == earlier.segment) {
                moves.add(end.back(earlier));
                break;
            }
            moves.add(finished.whole);
        }
        Collections.reverse(moves);
        return Delta.of(moves);
    }

    /** The moves of this segment that came after one of its nodes, or all of them. */
    private Delta back(@Nullable DeltaLog stop) {
        if (this == stop || older == stop) {
            return this == stop ? Delta.NONE : delta;
        }
        int count = 0;
        for (DeltaLog at = this; at != null && at != stop; at = at.older) {
            count++;
        }
        Delta[] moves = new Delta[count];
        for (DeltaLog at = this; at != null && at != stop; at = at.older) {
            moves[--count] = at.delta;
        }
        return Delta.of(Arrays.asList(moves));
    }
}
