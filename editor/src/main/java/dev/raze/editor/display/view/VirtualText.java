package dev.raze.editor.display.view;

import dev.raze.editor.engine.base.StyleCodes;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The decorations that move text: what a pane shows that is not in the text, and what it leaves out. A {@link Layout}
 * asks about one line at a time, on the screen or off it, and often, so each answer must be quick.
 */
public interface VirtualText {
    VirtualText NONE = new VirtualText() {};

    /** A line with more bytes than this has no inlays and conceals nothing, since each seek in it would be a scan. */
    int LONGEST_LINE = StyleCodes.LONGEST_LINE;

    /**
     * Words before the character at an offset, or at a line's end. Wrapping keeps them with that character, and cuts
     * them to less than half a row.
     *
     * @param trailing whether they belong to what precedes them, so that a cursor at the offset is drawn before them
     */
    record Inlay(long offset, String text, Role role, boolean trailing) {}

    /**
     * Bytes that take no room, unless the cursor is in the middle of them.
     *
     * @param after laid over the rest of the line, as far as the next concealed range
     */
    record Concealed(long from, long to, Style after) {}

    /** A row that the cursor passes over. It neither wraps nor scrolls sideways, and its role fills its width. */
    record Row(String text, Role role) {}

    /**
     * What the gutter calls the lines of a text that is made of parts of others.
     *
     * @param largest decides the gutter's width
     * @param ofLine 0 for no number
     */
    record LineNumbers(long largest, LongUnaryOperator ofLine) {}

    /** Whether the rows must match another pane's. Then no line wraps or is pinned, whatever the settings say. */
    default boolean staysLevel() {
        return false;
    }

    /** Null for the text's own. */
    default @Nullable LineNumbers lineNumbers() {
        return null;
    }

    /** Those of the line with these bounds, one at {@code end} included. */
    default List<Inlay> inlays(long start, long end) {
        return List.of();
    }

    /** Those that lie within the line with these bounds. */
    default List<Concealed> concealed(long start, long end) {
        return List.of();
    }

    /** Only the rows on the screen are read from the list, so it may be a view of any size. They hide with the line. */
    default List<Row> rowsAbove(long line) {
        return List.of();
    }

    /** As {@link #rowsAbove}. */
    default List<Row> rowsBelow(long line) {
        return List.of();
    }

    /** Both, with this one's first where they are at the same place. */
    default VirtualText and(VirtualText other) {
        return this == NONE ? other : other == NONE ? this : new LayeredVirtualText(this, other);
    }
}
