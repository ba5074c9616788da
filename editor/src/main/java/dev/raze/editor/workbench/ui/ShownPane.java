package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.view.LineRun;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Preview;
import java.util.List;

/**
 * A pane as one frame shows it.
 *
 * @param content the buffer's text and the pane's selections, or an overlay's preview
 * @param lines no other line is on the screen; there is one run unless lines are hidden
 */
public record ShownPane(Pane pane, Preview content, boolean focused, List<LineRun> lines) {
    public long firstLine() {
        return lines.get(0).first();
    }

    /** With hidden lines, this can be any distance from the first. */
    public long lastLine() {
        return lines.get(lines.size() - 1).last();
    }

    public Buffer buffer() {
        return pane.buffer();
    }

    /** Whether the text is the buffer's own, so that what is known of the buffer holds for it. */
    public boolean showsBuffer() {
        return content.marked() == null;
    }
}
