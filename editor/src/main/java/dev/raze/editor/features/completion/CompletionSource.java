package dev.raze.editor.features.completion;

import dev.raze.editor.workbench.buffer.Buffer;
import java.util.concurrent.CompletableFuture;

/** Where the popup gets items. It is called on the editor's thread. */
public interface CompletionSource {
    /** Whether the popup should open by itself, now that a character has been typed. */
    default boolean opensAfter(Buffer buffer, String typed) {
        return false;
    }

    /**
     * The items for the word at a buffer's cursor. Any thread may complete the future. It is cancelled once the answer
     * is of no use, and a failed one counts as empty.
     *
     * @param typed the character that opened the popup, or nothing if the user asked for it
     */
    CompletableFuture<CompletionList> complete(Buffer buffer, String typed);
}
