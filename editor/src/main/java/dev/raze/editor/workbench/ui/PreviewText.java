package dev.raze.editor.workbench.ui;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;

/**
 * What a list shows of its chosen item.
 *
 * @param mark stands out, and is scrolled to
 * @param firstNumber what the gutter calls the text's first line; 0 for no numbers
 */
public record PreviewText(String title, Text text, SyntaxIndex syntax, Selection mark, long firstNumber) {
    /** From its start, and with no line numbers, as suits a diff. */
    public static PreviewText of(String title, Text text, Language language) {
        return new PreviewText(title, text, SyntaxIndex.forEditor(language), Selection.at(0), 0);
    }

    /** Some words in place of a text. */
    public static PreviewText note(String title, String words) {
        return of(title, Text.of(words), Language.PLAIN);
    }
}
