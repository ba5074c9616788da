package dev.raze.editor.features.completion;

import dev.raze.editor.engine.change.Selection;
import java.util.function.Consumer;

/**
 * One thing that the popup offers.
 *
 * @param word what the typed letters are matched against; of two items with one word, a plain word gives way
 * @param accept edits the focused buffer, given the range of what has been typed of the word, which ends at the cursor
 */
public record CompletionItem(String label, String detail, String word, Consumer<Selection> accept) {}
