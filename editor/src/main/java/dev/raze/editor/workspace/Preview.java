package dev.raze.editor.workspace;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Selections;
import dev.raze.editor.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a pane shows: the buffer's text with other selections, or a text that is not yet, or no longer, the buffer's.
 *
 * @param marked the edit that made it, whose new parts stand out; null if it is the buffer's own text
 */
public record Preview(
        Text text, Selections selections, @Nullable Delta marked) {
    public Preview {
        text = text.at(selections.primary().head());
    }
}
