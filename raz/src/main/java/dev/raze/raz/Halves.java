package dev.raze.raz;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A spliterator over a range of positions. It looks at the tree only when its first element is asked for. */
final class Halves<T> implements Spliterator<T> {
    private final Raz<T> raz;
    private final long to;
    private long from;
    private @Nullable Iterator<T> elements;

    Halves(Raz<T> raz, long from, long to) {
        this.raz = raz;
        this.from = from;
        this.to = to;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (from == to) {
            return false;
        }
        if (elements == null) {
            elements = raz.iterator(from, Dir.RIGHT);
        }
        from++;
        action.accept(elements.next());
        return true;
    }

    @Override
    public @Nullable Spliterator<T> trySplit() {
        if (to - from < 2) {
            return null;
        }
        long start = from;
        from += (to - from) / 2;
        elements = null;
        return new Halves<>(raz, start, from);
    }

    @Override
    public long estimateSize() {
        return to - from;
    }

    @Override
    public int characteristics() {
        return ORDERED | SIZED | SUBSIZED | IMMUTABLE | NONNULL;
    }
}
