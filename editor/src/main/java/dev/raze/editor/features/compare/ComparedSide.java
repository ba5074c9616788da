package dev.raze.editor.features.compare;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.diff.Alignment;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineHider;
import dev.raze.editor.workbench.buffer.Pane;
import org.jspecify.annotations.Nullable;

/** One of the two buffers of a comparison, in its pane. */
final class ComparedSide implements LineHider {
    static final BufferField<ComparedSide> FIELD =
            BufferField.<ComparedSide>optional().updatedBy((side, change) -> side.comparison.edited(side, change));

    final ComparedPair comparison;
    final Pane pane;
    final Buffer buffer;
    final boolean isLeft;

    // Null after a change, until they are needed.
    private @Nullable SideRows rows;
    private @Nullable SideMarks marks;

    ComparedSide(ComparedPair comparison, Pane pane, boolean isLeft) {
        this.comparison = comparison;
        this.pane = pane;
        this.isLeft = isLeft;
        buffer = pane.buffer();
    }

    /** The side that a buffer is, while its comparison is on the screen. */
    static @Nullable ComparedSide of(Buffer buffer) {
        ComparedSide side = buffer.find(FIELD);
        return side != null && side.comparison.isShown() ? side : null;
    }

    ComparedSide other() {
        return isLeft ? comparison.right : comparison.left;
    }

    Alignment alignment() {
        return isLeft ? comparison.alignment() : comparison.alignment().mirrored();
    }

    SideRows rows() {
        if (rows == null) {
            rows = new SideRows(alignment(), isLeft, comparison.cuts());
        }
        return rows;
    }

    SideMarks marks() {
        if (marks == null) {
            marks = new SideMarks(rows());
        }
        return marks;
    }

    void invalidate() {
        rows = null;
        marks = null;
    }

    long cursorLine() {
        return lineOf(pane.selections().primary().head());
    }

    long lineOf(long offset) {
        return buffer.text().at(offset).lineNumber();
    }

    @Override
    public ShownLines shown() {
        return comparison.isShown() ? rows() : ShownLines.ALL;
    }
}
