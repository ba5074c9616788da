package dev.raze.editor.features.results;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Says which file's line owns which part of the results after an edit. The owners' ranges lie end to end and cover the
 * text. One that is split grows, and one that is deleted goes. Where several lines are replaced, the new ones go to the
 * old ones' owners in order.
 */
record OwnerMapping(Text before, Text after) implements RangeSet.Mapping<SourceLine> {
    @Override
    public RangeSet.@Nullable Range<SourceLine> map(RangeSet.Range<SourceLine> range, Delta delta) {
        long from = boundary(range.from(), delta);
        long to = boundary(range.to(), delta);
        return from < to ? new RangeSet.Range<>(from, to, range.value()) : null;
    }

    /** Where one owner's range ends and the next begins. It is inside a line only if two lines have been joined. */
    private long boundary(long offset, Delta delta) {
        if (offset == 0 || offset == before.length()) {
            return offset == 0 ? 0 : after.length();
        }
        int part = BinarySearch.first(delta.size(), index -> delta.to(index) >= offset);
        if (part == delta.size() || delta.from(part) > offset) {
            return delta.mapBefore(offset);
        }
        Text at = before.at(offset);
        if (delta.from(part) == offset && at.lineStart() == offset) {
            return isMovedDown(delta, part) ? delta.newTo(part) : delta.newFrom(part);
        }
        Text start = after.at(delta.newFrom(part));
        Text end = after.at(delta.newTo(part));
        long row = at.lineNumber() - before.at(delta.from(part)).lineNumber();
        long sameRow = start.lineNumber() + Math.max(1, row);
        if (at.lineNumber() < before.at(delta.to(part)).lineNumber() && sameRow < end.lineNumber()) {
            return after.atLine(sameRow).offset();
        }
        boolean keepsItsLine = end.lineStart() == end.offset()
                || (end.lineNumber() > start.lineNumber() && (delta.to(part) > offset || row == 0));
        if (keepsItsLine) {
            return end.lineStart();
        }
        // With nothing left of the later line, it was deleted rather than joined.
        return end.offset() == end.lineEnd() && (delta.to(part) > offset || at.lineEnd() == offset)
                ? end.nextLineStart()
                : end.offset();
    }

    /** Whether a part puts back what the one before it took out, as when a line moves up past another. */
    private boolean isMovedDown(Delta delta, int part) {
        return part > 0
                && delta.from(part) == delta.to(part)
                && delta.newFrom(part - 1) == delta.newTo(part - 1)
                && after.at(delta.newTo(part)).lineStart() == delta.newTo(part)
                && before.slice(delta.from(part - 1), delta.to(part - 1))
                        .sameBytes(after.slice(delta.newFrom(part), delta.newTo(part)));
    }
}
