package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a pane shows: the buffer's text with other selections, or a text that is not yet, or no longer, the buffer's.
 *
 * @param marked the edit that made it, whose new parts stand out; null if it is the buffer's own text
 */
public record Preview(
        Text text, Selections selections, @Nullable Delta marked) {
    private static final int BYTES_BEFORE_CURSOR = 30;
    private static final int EXCERPT_BYTES = 120;
    private static final int BLANK_LINES = 10;

    public Preview {
        text = text.at(selections.primary().head());
    }

    /** The text around the cursor: its line, or the nearest one before it that has any text. */
    public String excerpt() {
        Text line = text;
        for (int tries = 0;
                tries < BLANK_LINES && line.lineStart() == line.lineEnd() && line.lineStart() > 0;
                tries++) {
            line = line.at(line.atLine(line.lineNumber() - 1).lineEnd());
        }
        long from = line.at(Math.max(line.lineStart(), line.offset() - BYTES_BEFORE_CURSOR))
                .snapped()
                .offset();
        long to = line.at(Math.min(line.lineEnd(), from + EXCERPT_BYTES))
                .snapped()
                .offset();
        return (from > line.lineStart() ? "…" : "") + line.string(from, to).strip();
    }
}
