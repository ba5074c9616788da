package dev.raze.editor.engine.text;

import dev.raze.raz.Run;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;

/** Finds the bytes that other texts share with one text, wherever they have moved. It reads no bytes, only leaves. */
public final class SharedRanges {
    /** A shorter leaf is cheaper to copy than to look up. */
    private static final int SHORTEST = 64;

    /** For each page, the parts that the original has, by their place in the page. */
    private final IdentityHashMap<Page, TreeMap<Integer, Part>> pages = new IdentityHashMap<>();

    private record Part(int from, int to, long origin) {}

    /** The {@code length} bytes at {@code offset} of one text are those at {@code origin} in the original. */
    public record Shared(long offset, long origin, long length) {}

    /** O(leaves). */
    public SharedRanges(Text original) {
        eachLeaf(
                original,
                (leaf, offset) -> pages.computeIfAbsent(leaf.page(), page -> new TreeMap<>())
                        .put(leaf.from(), new Part(leaf.from(), leaf.from() + leaf.size(), offset)));
    }

    /** The stretches of a text that come from the original, in order. It may miss short ones. O(leaves). */
    public List<Shared> in(Text text) {
        List<Shared> found = new ArrayList<>();
        eachLeaf(text, (leaf, offset) -> {
            TreeMap<Integer, Part> parts = pages.get(leaf.page());
            if (parts == null) {
                return;
            }
            Integer first = parts.floorKey(leaf.from());
            int done = leaf.from();
            int end = leaf.from() + leaf.size();
            for (Part part : parts.subMap(first == null ? done : first, end).values()) {
                int from = Math.max(done, part.from);
                int to = Math.min(end, part.to);
                if (from < to) {
                    add(found, new Shared(offset + from - leaf.from(), part.origin + from - part.from, to - from));
                    done = to;
                }
            }
        });
        return found;
    }

    private static void add(List<Shared> found, Shared next) {
        Shared last = found.isEmpty() ? null : found.get(found.size() - 1);
        if (last != null && last.offset + last.length == next.offset && last.origin + last.length == next.origin) {
            found.set(found.size() - 1, new Shared(last.offset, last.origin, last.length + next.length));
        } else {
            found.add(next);
        }
    }

    private static void eachLeaf(Text text, ObjLongConsumer<CharLeaf> visitor) {
        long offset = 0;
        for (Run<Line> run : text.lines().runs()) {
            if (run instanceof LineBlock block) {
                offset = visit(block.window(), offset, visitor);
                continue;
            }
            for (int index = 0; index < run.size(); index++) {
                for (Run<Byte> leaf : run.get(index).chars().runs()) {
                    offset = visit((CharLeaf) leaf, offset, visitor);
                }
            }
        }
    }

    private static long visit(CharLeaf leaf, long offset, ObjLongConsumer<CharLeaf> visitor) {
        if (leaf.size() >= SHORTEST) {
            visitor.accept(leaf, offset);
        }
        return offset + leaf.size();
    }
}
