package dev.raze.editor.features.timeline;

import dev.raze.editor.engine.change.History;
import dev.raze.editor.engine.change.Version;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A history as rows, newest first, each with its piece of a graph of the branches. */
public final class HistoryRows extends AbstractList<HistoryRows.Row> {
    /** Branches past the last lane share it. */
    private static final int LANES = 8;

    private static final int SHARED = LANES - 1;

    private final History history;
    private final long[] ids;

    /** For each version: its lane, the lanes that come down to its row, and those of them that end in it. */
    private final byte[] lane;

    private final byte[] arriving;
    private final byte[] ending;
    private final int width;

    /**
     * One version.
     *
     * @param graph as many cells in each row
     * @param saved whether it is the one on disk
     * @param savedPoint whether it ever was
     */
    public record Row(Version version, String graph, boolean current, boolean saved, boolean savedPoint) {
        /** In milliseconds since 1970. */
        public long time() {
            return version.time();
        }

        public long added() {
            return version.delta().insertedBytes();
        }

        public long removed() {
            return version.delta().removedBytes();
        }

        public long size() {
            return version.text().length();
        }
    }

    /** One pass over the versions. After that a row costs O(log versions). */
    public HistoryRows(History history) {
        this.history = history;
        int count = Math.toIntExact(history.versions().size());
        ids = new long[count];
        lane = new byte[count];
        arriving = new byte[count];
        ending = new byte[count];
        int[] parents = new int[count];
        int index = 0;
        for (Version version : history.versions()) {
            ids[index] = version.id();
            parents[index] = index == 0
                    ? -1
                    : Arrays.binarySearch(ids, 0, index, version.requireParent().id());
            index++;
        }
        width = 2 * assignLanes(parents) + 1;
    }

    @Override
    public int size() {
        return ids.length;
    }

    /** The row of a version of this history. */
    public int rowOf(Version version) {
        return size() - 1 - Objects.checkIndex(Arrays.binarySearch(ids, version.id()), size());
    }

    @Override
    public Row get(int row) {
        int index = size() - 1 - Objects.checkIndex(row, size());
        Version version = history.versions().get(index);
        boolean current = version.id() == history.current().id();
        boolean saved = version.id() == history.saved().id();
        return new Row(version, graph(index, current), current, saved, history.wasSaved(version));
    }

    /** {@code count} rows from {@code first} on, or as many as there are. */
    public List<Row> rows(int first, int count) {
        List<Row> rows = new ArrayList<>();
        for (int row = first; row < size() && rows.size() < count; row++) {
            rows.add(get(row));
        }
        return rows;
    }

    /** A lane runs down from a version to its parent. Returns the highest lane in use. */
    private int assignLanes(int[] parents) {
        int running = 0;
        int sharedUntil = parents.length;
        int highest = 0;
        for (int index = parents.length - 1; index >= 0; index--) {
            int ends = ending[index] & 0xFF;
            int own = Math.min(SHARED, Integer.numberOfTrailingZeros(ends != 0 ? ends : ~running));
            lane[index] = (byte) own;
            arriving[index] = (byte) running;
            highest = Math.max(highest, own);
            running &= ~ends;
            if (index > 0) {
                running |= 1 << own;
                ending[parents[index]] |= (byte) (1 << own);
                sharedUntil = own == SHARED ? Math.min(sharedUntil, parents[index]) : sharedUntil;
            }
            running |= sharedUntil < index ? 1 << SHARED : 0;
        }
        return highest;
    }

    private String graph(int index, boolean current) {
        int own = lane[index];
        int lastEnding = 31 - Integer.numberOfLeadingZeros(ending[index] & 0xFF);
        StringBuilder graph = new StringBuilder();
        for (int at = 0; 2 * at < width; at++) {
            boolean joined = at > own && at <= lastEnding;
            if (at > 0) {
                graph.append(joined ? '─' : ' ');
            }
            graph.append(at != own ? cell(index, at, joined, at == lastEnding) : current ? '●' : '○');
        }
        return graph.toString();
    }

    private char cell(int index, int at, boolean joined, boolean outermost) {
        if ((ending[index] >> at & 1) != 0) {
            boolean goesOn = at == SHARED && index > 0 && (arriving[index - 1] >> at & 1) != 0;
            return goesOn ? '┤' : outermost ? '╯' : '┴';
        }
        if ((arriving[index] >> at & 1) != 0) {
            return at == SHARED ? '┊' : '│';
        }
        return joined ? '─' : ' ';
    }
}
