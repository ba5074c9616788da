package dev.raze.editor.search;

import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;
import dev.raze.editor.text.TextBuilder;
import java.util.List;

/**
 * One piece of a text, from its first match to its last, with the matches replaced. When there are very many, near
 * ones share a part of the delta, which keeps it small; but never across an end of a selection, so those map exactly.
 */
final class ReplacedSegment {
    /** About so many matches get a part each, and at most about so many more parts follow. */
    static final int EXACT_PARTS = 1 << 14;

    private final Selections selections;
    private final int exactParts;
    private final long grain;
    private final TextBuilder out;
    private final Delta.Builder parts = new Delta.Builder();
    private int partCount;
    private long start;

    /** The part being gathered, in the old text and in the output. */
    private long from;

    private long to;
    private long newFrom;

    /** The part takes further matches that end before this offset. */
    private long openUntil = -1;

    private Text written = Text.EMPTY;

    ReplacedSegment(Selections selections, long scopeBytes, int pieces) {
        this.selections = selections;
        exactParts = EXACT_PARTS / pieces;
        grain = Math.max(256, scopeBytes / EXACT_PARTS);
        out = new TextBuilder(scopeBytes);
    }

    ReplacedSegment run(Scan scan, Ranges ranges, Replacement.Template template) {
        for (int i = 0; i < ranges.size(); i++) {
            scan.over(ranges.from(i), ranges.to(i));
            while (scan.next()) {
                replace(scan, template);
            }
        }
        if (partCount > 0) {
            parts.add(from, to, out.length() - newFrom);
            written = out.build();
        }
        return this;
    }

    /** The pieces' rewrites as one change. What lies between them is shared with the old text. */
    static Change join(Text text, List<ReplacedSegment> pieces) {
        Delta.Builder delta = new Delta.Builder();
        Change.Builder spliced = Change.on(text);
        for (ReplacedSegment piece : pieces) {
            Delta own = piece.parts.build();
            for (int part = 0; part < own.size(); part++) {
                delta.add(own.from(part), own.to(part), own.newTo(part) - own.newFrom(part));
            }
            if (!own.isEmpty()) {
                spliced.replace(piece.start, piece.to, piece.written);
            }
        }
        return new Change(text, spliced.build().after(), delta.build());
    }

    private void replace(Scan scan, Replacement.Template template) {
        long newTo = out.length();
        if (partCount == 0) {
            start = scan.from;
        } else {
            scan.slab.copy(to, scan.from, out);
        }
        if (scan.to >= openUntil) {
            parts.add(from, to, newTo - newFrom);
            from = scan.from;
            newFrom = out.length();
            openUntil = ++partCount < exactParts ? -1 : Math.min(from + grain, nextSelectionEnd(from));
        }
        to = scan.to;
        template.expand(scan, out);
    }

    private long nextSelectionEnd(long offset) {
        int index = selections.firstReaching(offset);
        if (index == selections.size()) {
            return Long.MAX_VALUE;
        }
        Selection next = selections.all().get(index);
        return next.from() >= offset ? next.from() : next.to();
    }
}
