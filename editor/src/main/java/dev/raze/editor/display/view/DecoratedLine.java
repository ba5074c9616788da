package dev.raze.editor.display.view;

import dev.raze.editor.display.view.VirtualText.Concealed;
import dev.raze.editor.display.view.VirtualText.Inlay;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.engine.text.Line;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A line with its inlays and without its concealed ranges. Offsets count from the line's start, and columns count the
 * cells that are drawn. Inlays do not move tab stops, so a tab is as wide with them as without.
 */
final class DecoratedLine {
    /** An inlay, and the cells that it is given. */
    record SizedInlay(Inlay inlay, int width) {}

    private final Line line;
    private final long lineStart;
    private final int tabWidth;
    private final List<SizedInlay> inlays = new ArrayList<>();
    private final List<Concealed> concealed = new ArrayList<>();

    /**
     * @param cursor the offset in the whole text that reveals a concealed range
     * @param room the most cells for the inlays at one offset
     */
    DecoratedLine(Text text, VirtualText virtual, long cursor, int tabWidth, int room) {
        this.line = text.line();
        this.lineStart = text.lineStart();
        this.tabWidth = tabWidth;
        if (virtual == VirtualText.NONE || line.length() > VirtualText.LONGEST_LINE) {
            return;
        }
        concealed.addAll(virtual.concealed(lineStart, text.lineEnd()));
        concealed.removeIf(range -> range.from() < cursor && cursor < range.to());
        concealed.sort(Comparator.comparingLong(Concealed::from));
        List<Inlay> sorted = new ArrayList<>(virtual.inlays(lineStart, text.lineEnd()));
        sorted.sort(Comparator.comparingLong(Inlay::offset).thenComparing(inlay -> !inlay.trailing()));
        long offset = -1;
        int used = 0;
        for (Inlay inlay : sorted) {
            used = inlay.offset() == offset ? used : 0;
            offset = inlay.offset();
            int width = Math.min(Clusters.width(inlay.text()), room - used);
            inlays.add(new SizedInlay(inlay, width));
            used += width;
        }
    }

    long length() {
        return line.length();
    }

    /** The start of the step that holds an offset, or the line's end. */
    CharBoundary spotAtOffset(long offset) {
        return isPlain() ? line.spotAtOffset(offset, tabWidth) : scan(offset, Long.MAX_VALUE);
    }

    /** The start of the step that covers a cell, or the line's end. */
    CharBoundary spotAtColumn(long column) {
        return isPlain() ? line.spotAtColumn(column, tabWidth) : scan(Long.MAX_VALUE, column);
    }

    long cursorColumn(long offset) {
        Steps step = steps(spotAtOffset(offset));
        step.next();
        return step.cursorColumn();
    }

    Steps steps(CharBoundary from) {
        return new Steps(from);
    }

    private boolean isPlain() {
        return inlays.isEmpty() && concealed.isEmpty();
    }

    private CharBoundary scan(long offset, long column) {
        Steps step = steps(CharBoundary.START);
        while (step.next() && step.end <= offset && step.endColumn() <= column) {
            // The step that reaches past the target is the one that holds it.
        }
        return step.spot();
    }

    /** Goes through the line. A step is a character or a concealed range, with the inlays before it. */
    final class Steps {
        private Clusters cluster;
        private long start;
        private long end;
        private long column;
        private long inlaidCells;
        private int firstInlay;
        private int nextInlay;
        private int nextConcealed;
        private boolean isConcealed;
        private Style style = Style.PLAIN;

        private Steps(CharBoundary from) {
            end = from.offset();
            takeConcealed();
            takeInlays(end);
            cluster = line.clusters(new CharBoundary(end, 0, from.column() - inlaidCells), tabWidth);
        }

        /** Goes to the next step. If there is none, this stands at the line's end, with the inlays that are there. */
        boolean next() {
            if (isConcealed) {
                cluster = line.clusters(new CharBoundary(end, 0, cluster.column()), tabWidth);
            }
            boolean found = cluster.next();
            start = cluster.start();
            end = cluster.end();
            column = cluster.column() + inlaidCells;
            isConcealed = takeConcealed();
            takeInlays(found ? end : end + 1);
            return found;
        }

        long start() {
            return start;
        }

        long end() {
            return end;
        }

        /** Where the step starts, which is at its inlays. */
        long column() {
            return column;
        }

        long characterColumn() {
            return cluster.column() + inlaidCells;
        }

        long endColumn() {
            return characterColumn() + (isConcealed ? 0 : cluster.width());
        }

        long cursorColumn() {
            return firstInlay < nextInlay && inlays.get(firstInlay).inlay().trailing() ? column : characterColumn();
        }

        CharBoundary spot() {
            return new CharBoundary(start, 0, column);
        }

        List<SizedInlay> inlays() {
            return firstInlay == nextInlay ? List.of() : inlays.subList(firstInlay, nextInlay);
        }

        boolean isConcealed() {
            return isConcealed;
        }

        /** The character, unless the step is concealed. */
        Clusters cluster() {
            return cluster;
        }

        /** What the last concealed range lays over the character. */
        Style style() {
            return style;
        }

        private boolean takeConcealed() {
            int first = nextConcealed;
            while (nextConcealed < concealed.size()
                    && concealed.get(nextConcealed).from() - lineStart < end) {
                Concealed range = concealed.get(nextConcealed++);
                end = Math.max(end, Math.min(line.length(), range.to() - lineStart));
                style = range.after();
            }
            return nextConcealed > first;
        }

        private void takeInlays(long before) {
            firstInlay = nextInlay;
            while (nextInlay < inlays.size() && inlays.get(nextInlay).inlay().offset() - lineStart < before) {
                inlaidCells += inlays.get(nextInlay++).width();
            }
        }
    }
}
