package dev.raze.editor.features.completion;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A source's answer, the best item first.
 *
 * @param partial whether the source should be asked again when the word changes
 */
public record CompletionList(List<CompletionItem> items, boolean partial) {
    public static final CompletionList EMPTY = new CompletionList(List.of(), false);

    /** The lists as one, without the items whose words an earlier list has. */
    public static CompletionList merge(List<CompletionList> lists) {
        List<CompletionItem> all = new ArrayList<>();
        Set<String> earlier = new HashSet<>();
        for (CompletionList list : lists) {
            list.items().stream().filter(item -> !earlier.contains(item.word())).forEach(all::add);
            list.items().forEach(item -> earlier.add(item.word()));
        }
        return new CompletionList(all, lists.stream().anyMatch(CompletionList::partial));
    }
}
