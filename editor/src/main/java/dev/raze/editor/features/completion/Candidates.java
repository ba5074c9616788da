package dev.raze.editor.features.completion;

import dev.raze.editor.display.view.Popup;
import dev.raze.editor.storage.project.Fuzzy;
import dev.raze.editor.workbench.ui.SelectableList;
import java.util.ArrayList;
import java.util.List;

/** The items that fit what has been typed, and the one that is chosen. */
final class Candidates {
    static final int ROWS = 8;

    final SelectableList<CompletionItem> list = new SelectableList<>();

    /** The same items, in their sources' order. */
    private final List<CompletionItem> fitting = new ArrayList<>();

    private final Fuzzy fuzzy;

    /** Those that start with the typed letters come first, then those that do in another case, then the rest. */
    Candidates(List<CompletionItem> all, String typed) {
        fuzzy = Fuzzy.fromWordStart(typed);
        List<CompletionItem> items = new ArrayList<>();
        List<CompletionItem> otherCase = new ArrayList<>();
        List<CompletionItem> scattered = new ArrayList<>();
        for (CompletionItem item : all) {
            if (item.word().startsWith(typed)) {
                items.add(item);
            } else if (item.word().regionMatches(true, 0, typed, 0, typed.length())) {
                otherCase.add(item);
            } else if (fuzzy.matches(item.word())) {
                scattered.add(item);
            } else {
                continue;
            }
            fitting.add(item);
        }
        items.addAll(otherCase);
        items.addAll(scattered);
        list.fit(ROWS);
        list.show(items, 0);
    }

    /** For a longer word. What did not fit its start cannot fit it, so a key looks only at what is left. */
    Candidates narrowedTo(String longer) {
        return new Candidates(fitting, longer);
    }

    /** Single steps go round from one end to the other; pages stop there. */
    void move(int rows) {
        int index = list.index() + rows;
        list.choose(Math.abs(rows) == 1 ? Math.floorMod(index, fitting.size()) : index);
    }

    List<Popup.Row> rows() {
        List<Popup.Row> rows = new ArrayList<>();
        for (int i = (int) list.top(); i < Math.min(fitting.size(), list.top() + ROWS); i++) {
            CompletionItem item = list.items().get(i);
            rows.add(new Popup.Row(item.label(), fuzzy.positions(item.label()), item.detail(), i == list.index()));
        }
        return rows;
    }
}
