package dev.raze.editor.features.completion;

import java.util.List;

/**
 * A source's answer, the best item first.
 *
 * @param partial whether the source should be asked again when the word changes
 */
public record CompletionList(List<CompletionItem> items, boolean partial) {
    public static final CompletionList EMPTY = new CompletionList(List.of(), false);
}
