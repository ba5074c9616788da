package dev.raze.editor.engine.change;

import dev.raze.raz.Dir;
import dev.raze.raz.Form;
import dev.raze.raz.Levels;
import dev.raze.raz.Measure;
import dev.raze.raz.Packing;
import dev.raze.raz.Raz;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Byte ranges of one text, each with a value, that follow its edits. They may nest and overlap. It is immutable.
 *
 * <p>The ranges lie in a RAZ in the order of their starts, and each start is stored as the distance from the one before.
 * So an edit moves all later ranges by changing one distance.
 */
public final class RangeSet<T> {
    private static final int LEAF_SIZE = 16;
    /** Changing one range costs about as much as rebuilding this many. */
    private static final int REBUILD_RATIO = 32;

    private final Raz<Entry<T>> entries;
    private final Extents<T> extents;

    public record Range<T>(long from, long to, T value) {}

    /** What becomes of a range that an edit touches, even if only at an end. */
    public interface Mapping<T> {
        /** Null drops it. */
        @Nullable
        Range<T> map(Range<T> range, Delta delta);

        /** Text that is inserted at either end joins the range. */
        static <T> Mapping<T> inclusive() {
            return (range, delta) -> new Range<>(delta.mapBefore(range.from), delta.mapAfter(range.to), range.value);
        }

        /** Text that is inserted at an end stays outside, and an empty range stays before it. */
        static <T> Mapping<T> exclusive() {
            return (range, delta) -> {
                long to = delta.mapBefore(range.to);
                return new Range<>(Math.min(delta.mapAfter(range.from), to), to, range.value);
            };
        }
    }

    private record Entry<T>(long gap, long length, T value) {
        Entry<T> shifted(long by) {
            return new Entry<>(gap + by, length, value);
        }
    }

    /** Of consecutive entries: where the last one starts, and the furthest end. */
    private record Extent(long start, long end) {
        static final Extent NONE = new Extent(0, Long.MIN_VALUE / 2);
    }

    private static final class Extents<T> implements Measure<Entry<T>, Extent> {
        @Override
        public Extent zero() {
            return Extent.NONE;
        }

        @Override
        public Extent of(Entry<T> entry) {
            return new Extent(entry.gap, entry.gap + entry.length);
        }

        @Override
        public Extent combine(Extent left, Extent right) {
            return new Extent(left.start + right.start, Math.max(left.end, left.start + right.end));
        }
    }

    private RangeSet(Raz<Entry<T>> entries, Extents<T> extents) {
        this.entries = entries;
        this.extents = extents;
    }

    public static <T> RangeSet<T> empty() {
        return of(List.of());
    }

    /** Ranges with the same start keep their order. O(n log n). */
    public static <T> RangeSet<T> of(Collection<Range<T>> ranges) {
        List<Range<T>> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingLong(Range::from));
        List<Entry<T>> entries = new ArrayList<>(sorted.size());
        long start = 0;
        for (Range<T> range : sorted) {
            entries.add(new Entry<>(range.from - start, range.to - range.from, range.value));
            start = range.from;
        }
        return new RangeSet<>(
                new Form<Entry<T>>(Packing.arrays(LEAF_SIZE), Levels.geometric()).from(entries), new Extents<>());
    }

    public int size() {
        return Math.toIntExact(entries.size());
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** In the order of their starts. O(log n). */
    public Range<T> get(int index) {
        long from = startBefore(index + 1);
        Entry<T> entry = entries.get(index);
        return new Range<>(from, from + entry.length, entry.value);
    }

    /** The index of the first range that starts at or after an offset, or else the size. O(log n). */
    public int indexAtOrAfter(long offset) {
        return offset <= 0 ? 0 : (int) entries.seek(extents, extent -> extent.start >= offset);
    }

    /** The furthest end of the ranges that start before an offset, or a negative number if none does. O(log n). */
    public long furthestEndBefore(long offset) {
        return extentBefore(indexAtOrAfter(offset)).end;
    }

    /** In the order of their starts. O(n). */
    public List<Range<T>> all() {
        List<Range<T>> all = new ArrayList<>(size());
        long from = 0;
        for (Entry<T> entry : entries) {
            from += entry.gap;
            all.add(new Range<>(from, from + entry.length, entry.value));
        }
        return all;
    }

    /** Those that overlap or meet a span, in order. O(log n) for each. */
    public List<Range<T>> touching(long from, long to) {
        List<Range<T>> found = new ArrayList<>();
        collect(from, to, (index, range) -> found.add(range));
        return found;
    }

    /** With one more, after any with the same start. O(log n). */
    public RangeSet<T> with(Range<T> range) {
        int index = indexAtOrAfter(range.from + 1);
        long gap = range.from - startBefore(index);
        return holding(
                shifted(entries, index, -gap).insert(index, new Entry<>(gap, range.to - range.from, range.value)));
    }

    /** Without those that pass a test. O(n). */
    public RangeSet<T> without(Predicate<Range<T>> test) {
        return without(0, Long.MAX_VALUE - 1, test);
    }

    /** Without those that touch a span and pass a test. O(log n) for each that touches. */
    public RangeSet<T> without(long from, long to, Predicate<Range<T>> test) {
        NavigableMap<Integer, Range<T>> found = new TreeMap<>();
        collect(from, to, found::put);
        found.values().removeIf(test.negate());
        return found.isEmpty() ? this : withoutIndices(found);
    }

    /** After an edit. O(log n) for each of its parts and each range that they touch, and never more than a rebuild. */
    public RangeSet<T> map(Delta delta, Mapping<T> mapping) {
        if (delta.isEmpty() || isEmpty()) {
            return this;
        }
        if (delta.size() > size() / REBUILD_RATIO) {
            return rebuilt(delta, mapping);
        }
        NavigableMap<Integer, Range<T>> touched = new TreeMap<>();
        for (int part = 0; part < delta.size(); part++) {
            collect(delta.from(part), delta.to(part), touched::put);
        }
        if (touched.size() > size() / REBUILD_RATIO) {
            return rebuilt(delta, mapping);
        }
        RangeSet<T> untouched = withoutIndices(touched);
        Raz<Entry<T>> moved = untouched.entries;
        for (int part = 0; part < delta.size(); part++) {
            long growth = delta.newTo(part) - delta.newFrom(part) - (delta.to(part) - delta.from(part));
            moved = shifted(moved, untouched.indexAtOrAfter(delta.to(part)), growth);
        }
        RangeSet<T> result = holding(moved);
        for (Range<T> range : touched.values()) {
            Range<T> mapped = mapping.map(range, delta);
            result = mapped == null ? result : result.with(mapped);
        }
        return result;
    }

    private RangeSet<T> rebuilt(Delta delta, Mapping<T> mapping) {
        List<Range<T>> kept = new ArrayList<>(size());
        for (Range<T> range : all()) {
            long from = delta.mapBefore(range.from);
            Range<T> mapped = delta.touches(range.from, range.to)
                    ? mapping.map(range, delta)
                    : new Range<>(from, from + range.to - range.from, range.value);
            if (mapped != null) {
                kept.add(mapped);
            }
        }
        return of(kept);
    }

    /** It reads on while ranges touch the span, and seeks past a run of those that end before it. */
    private void collect(long from, long to, BiConsumer<Integer, Range<T>> found) {
        int end = indexAtOrAfter(to + 1);
        int index = 0;
        while (index < end) {
            long distance = from - startBefore(index);
            Raz<Entry<T>> rest = index == 0 ? entries : entries.slice(index, end);
            index += (int) rest.seek(extents, extent -> extent.end >= distance);
            if (index >= end) {
                return;
            }
            long start = startBefore(index);
            Iterator<Entry<T>> next = entries.iterator(index, Dir.RIGHT);
            for (int misses = 0; index < end && misses < 2 * LEAF_SIZE; index++) {
                Entry<T> entry = next.next();
                start += entry.gap;
                boolean touches = start + entry.length >= from;
                misses = touches ? 0 : misses + 1;
                if (touches) {
                    found.accept(index, new Range<>(start, start + entry.length, entry.value));
                }
            }
        }
    }

    private RangeSet<T> withoutIndices(NavigableMap<Integer, Range<T>> gone) {
        Raz<Entry<T>> rest = entries;
        for (int index : gone.descendingKeySet()) {
            rest = shifted(rest.remove(index), index, rest.get(index).gap);
        }
        return holding(rest);
    }

    /** Where the entry before an index starts; 0 for the first. */
    private long startBefore(int index) {
        return extentBefore(index).start;
    }

    private Extent extentBefore(int index) {
        if (index == 0) {
            return Extent.NONE;
        }
        var leaf = entries.leafAt(extents, index - 1);
        return extents.combine(leaf.before(), extents.ofRun(leaf.run().slice(0, (int) (index - leaf.start()))));
    }

    private RangeSet<T> holding(Raz<Entry<T>> other) {
        return new RangeSet<>(other, extents);
    }

    private static <T> Raz<Entry<T>> shifted(Raz<Entry<T>> entries, int index, long by) {
        return by == 0 || index == entries.size()
                ? entries
                : entries.set(index, entries.get(index).shifted(by));
    }
}
