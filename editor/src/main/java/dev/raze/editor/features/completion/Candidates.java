package dev.raze.editor.features.completion;

import dev.raze.editor.display.view.Popup;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The items that fit what has been typed, and the one that is chosen. */
final class Candidates {
    static final int ROWS = 8;

    private final List<CompletionItem> items = new ArrayList<>();
    /** The same items, in their sources' order. */
    private final List<CompletionItem> fitting = new ArrayList<>();

    private final String typed;
    private int chosen;
    private int top;

    /** Those that start with the typed letters come first, then those that do in another case, then the rest. */
    Candidates(List<CompletionItem> all, String typed) {
        this.typed = typed;
        List<CompletionItem> otherCase = new ArrayList<>();
        List<CompletionItem> scattered = new ArrayList<>();
        for (CompletionItem item : all) {
            if (item.word().startsWith(typed)) {
                items.add(item);
            } else if (item.word().regionMatches(true, 0, typed, 0, typed.length())) {
                otherCase.add(item);
            } else if (!matched(item.word()).isEmpty()) {
                scattered.add(item);
            } else {
                continue;
            }
            fitting.add(item);
        }
        items.addAll(otherCase);
        items.addAll(scattered);
    }

    /** The lists as one, without the items whose words an earlier list has. */
    static List<CompletionItem> merge(List<CompletionList> lists) {
        List<CompletionItem> all = new ArrayList<>();
        Set<String> earlier = new HashSet<>();
        for (CompletionList list : lists) {
            list.items().stream().filter(item -> !earlier.contains(item.word())).forEach(all::add);
            list.items().forEach(item -> earlier.add(item.word()));
        }
        return all;
    }

    /** For a longer word. What did not fit its start cannot fit it, so a key looks only at what is left. */
    Candidates narrowedTo(String longer) {
        return new Candidates(fitting, longer);
    }

    int size() {
        return items.size();
    }

    @Nullable
    CompletionItem chosen() {
        return items.isEmpty() ? null : items.get(chosen);
    }

    /** Single steps go round from one end to the other; pages stop there. */
    void move(int rows) {
        choose(Math.abs(rows) == 1 ? Math.floorMod(chosen + rows, size()) : chosen + rows);
    }

    /** Chooses an item, if it is still here. */
    void choose(@Nullable CompletionItem item) {
        choose(items.indexOf(item));
    }

    void chooseRow(int row) {
        choose(top + row);
    }

    List<Popup.Row> rows() {
        List<Popup.Row> rows = new ArrayList<>();
        for (int i = top; i < Math.min(size(), top + ROWS); i++) {
            CompletionItem item = items.get(i);
            rows.add(new Popup.Row(item.label(), matched(item.label()), item.detail(), i == chosen));
        }
        return rows;
    }

    private void choose(int index) {
        chosen = Math.max(0, Math.min(size() - 1, index));
        top = Math.max(chosen - ROWS + 1, Math.min(top, chosen));
    }

    /** Where a name has the typed letters, in order and in any case, the first at the start of a part; or nowhere. */
    private List<Integer> matched(String name) {
        List<Integer> places = new ArrayList<>();
        for (int at = 0; at < name.length() && places.size() < typed.length(); at++) {
            if (name.regionMatches(true, at, typed, places.size(), 1) && (!places.isEmpty() || startsPart(name, at))) {
                places.add(at);
            }
        }
        return places.size() == typed.length() ? places : List.of();
    }

    private static boolean startsPart(String name, int at) {
        return at == 0 || !Character.isLetter(name.charAt(at - 1)) || Character.isUpperCase(name.charAt(at));
    }
}
