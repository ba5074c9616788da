package dev.raze.editor.features.completion;

import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.change.Selection;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thing that the popup offers.
 *
 * @param word what the typed letters are matched against; of two items with one word, a plain word gives way
 * @param accept edits the focused buffer, given the range of what has been typed of the word, which ends at the cursor
 * @param documentation asked for once the choice rests on the item; the future is cancelled when that moves on
 */
public record CompletionItem(
        String label,
        String detail,
        String word,
        Consumer<Selection> accept,
        @Nullable Supplier<CompletableFuture<TextBox>> documentation) {
    public CompletionItem(String label, String detail, String word, Consumer<Selection> accept) {
        this(label, detail, word, accept, null);
    }
}
