package dev.raze.editor.change;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every move of a document's text, undoing too, newest first.
 *
 * <p>Moves come in stretches. A finished stretch shrinks to one delta as soon as no document stands inside it, so a
 * script of millions of edits keeps little more than their sum.
 */
@SuppressWarnings("ReferenceEquality") // A trail is followed back to the very node.
final class DeltaLog {
    /** In parts, not moves: rolling back can finish a stretch many times, so that must be cheap. */
    private static final int STRETCH = 1024;

    private final Delta delta;
    private final @Nullable DeltaLog older;
    private final Stretch stretch;
    private final int parts;

    private static final class Stretch {
        final @Nullable Finished before;

        /** Keeps the single moves alive for whoever stands here. Rolling back can give a stretch several ends. */
        final List<DeltaLog> ends = Collections.synchronizedList(new ArrayList<>(0));

        Stretch(@Nullable Finished before) {
            this.before = before;
        }
    }

    private record Finished(
            Delta whole,
            WeakReference<DeltaLog> end,
            @Nullable Finished before) {}

    private DeltaLog(Delta delta, @Nullable DeltaLog older, Stretch stretch) {
        this.delta = delta;
        this.older = older;
        this.stretch = stretch;
        this.parts = (older == null ? 0 : older.parts) + Math.max(1, delta.size());
    }

    static DeltaLog start() {
        return new DeltaLog(Delta.NONE, null, new Stretch(null));
    }

    boolean isStart() {
        return older == null && stretch.before == null;
    }

    DeltaLog then(Delta move) {
        if (parts + move.size() <= STRETCH) {
            return new DeltaLog(move, this, stretch);
        }
        stretch.ends.add(this);
        return new DeltaLog(
                move, null, new Stretch(new Finished(back(null), new WeakReference<>(this), stretch.before)));
    }

    Delta since(DeltaLog earlier) {
        if (stretch == earlier.stretch) {
            return back(earlier);
        }
        List<Delta> moves = new ArrayList<>();
        moves.add(back(null));
        for (Finished finished = stretch.before; finished != null; finished = finished.before) {
            DeltaLog end = finished.end.get();
            if (end != null && end.stretch == earlier.stretch) {
                moves.add(end.back(earlier));
                break;
            }
            moves.add(finished.whole);
        }
        Collections.reverse(moves);
        return Delta.of(moves);
    }

    /** The moves of this stretch that came after one of its nodes, or all of them. */
    private Delta back(@Nullable DeltaLog stop) {
        List<Delta> moves = new ArrayList<>();
        for (DeltaLog at = this; at != null && at != stop; at = at.older) {
            moves.add(at.delta);
        }
        Collections.reverse(moves);
        return Delta.of(moves);
    }
}
