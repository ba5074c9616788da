package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Utf8;
import java.util.List;

/**
 * A text to insert, with the places that Tab goes through.
 *
 * @param stops in Tab's order; each is one or more ranges of the text's bytes, and the last is where the cursor ends
 */
record Snippet(String text, List<List<Selection>> stops) {
    static Snippet plain(String text) {
        return new Snippet(text, List.of(List.of(Selection.at(Utf8.encode(text).length))));
    }
}
