package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.project.Fuzzy;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list that typing narrows by fuzzy match, and from which Enter picks. */
public class Picker extends Prompt {
    private static final int MOST_SHOWN = 500;
    private static final int WIDEST_COLUMN = 32;

    /** The label is what typing is matched against. */
    public record Item(String label, String detail, String key, Runnable action) {}

    private final SelectableList<Fuzzy.Match<Item>> list = new SelectableList<>();
    private final List<Item> fixedItems;
    private int matchCount;
    private boolean outdated = true;
    private boolean browsed;

    public Picker(Editor editor, String label, List<Item> items) {
        super(editor, label);
        fixedItems = items;
    }

    protected List<Item> items() {
        return fixedItems;
    }

    protected String query() {
        return field.value();
    }

    /** Whether an item is also listed, after those whose label matches, if its detail holds the typed words. */
    protected boolean matchesDetails() {
        return false;
    }

    /** The item that the list is on as it is drawn now, for a preview. */
    protected final @Nullable Item highlighted() {
        Fuzzy.Match<Item> match = list.chosen();
        return match == null ? null : match.item();
    }

    /** Puts the list on a row, as if the user had moved there. */
    protected final void highlight(int row) {
        awaitChosen();
        browsed = true;
        list.choose(row);
    }

    /** Whether the user has moved through the list since last typing. */
    protected final boolean isBrowsed() {
        return browsed;
    }

    protected final boolean hasNoMatch() {
        return !outdated && list.items().isEmpty();
    }

    /** Waits for the ranking of what is typed now. */
    protected final @Nullable Item awaitChosen() {
        if (outdated) {
            show(editor.jobs.await("Matching", ranker()));
        }
        return highlighted();
    }

    /** Ranks the items again, unless another key is already waiting. */
    protected final void refresh() {
        outdated = true;
        Fuzzy.Ranking<Item> fresh = editor.jobs.awaitUnlessTyping("Matching", ranker());
        if (fresh != null) {
            show(fresh);
        } else {
            editor.afterInput(() -> {
                if (outdated && editor.overlays.top() == this) {
                    refresh();
                }
            });
        }
    }

    @Override
    public void opened() {
        refresh();
    }

    @Override
    protected void changed() {
        browsed = false;
        refresh();
    }

    @Override
    protected boolean shortcut(Key key) {
        if (key.name().equals("ctrl-up") || key.name().equals("ctrl-down")) {
            stepThroughHistory(key.base().equals("up") ? Dir.LEFT : Dir.RIGHT);
            return true;
        }
        if (SelectableList.stepOf(key) != 0) {
            wheel(SelectableList.stepOf(key));
        }
        return SelectableList.stepOf(key) != 0;
    }

    @Override
    protected StyledRow.Message note() {
        return new StyledRow.Message(matchCount + " of " + items().size(), Role.MENU_DETAIL);
    }

    @Override
    protected void enter() {
        Item item = awaitChosen();
        if (item != null) {
            finish();
            item.action.run();
        }
    }

    @Override
    public void click(int row) {
        if (list.chooseShown(row)) {
            browsed = true;
            enter();
        }
    }

    @Override
    public void wheel(int rows) {
        awaitChosen();
        browsed = true;
        list.move(rows);
    }

    @Override
    public void fit(Rect screen) {
        list.fit(heightOn(screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        int widest = 0;
        for (Fuzzy.Match<Item> match : list.items()) {
            widest = Math.max(widest, match.item().label.length());
        }
        int column = Math.min(widest + 2, Math.min(WIDEST_COLUMN, screen.width() * 3 / 10));
        List<StyledRow> footers = list.rows(heightOn(screen), (match, isChosen) -> choice(match, column, isChosen));
        footers.addAll(super.footers(screen));
        return footers;
    }

    private int heightOn(Rect screen) {
        return fixedItems.isEmpty()
                ? SelectableList.heightOn(screen)
                : Math.min(fixedItems.size(), SelectableList.heightOn(screen));
    }

    private StyledRow choice(Fuzzy.Match<Item> match, int column, boolean isChosen) {
        Item item = match.item();
        return new StyledRow.Choice(item.label, match.positions(), column, item.detail, item.key, isChosen);
    }

    private Function<Progress, Fuzzy.Ranking<Item>> ranker() {
        String query = query();
        List<Item> items = items();
        int limit = Math.max(MOST_SHOWN, fixedItems.size());
        boolean withDetails = matchesDetails();
        return progress -> {
            Fuzzy.Ranking<Item> byLabel = Fuzzy.rank(query, items, Item::label, limit);
            return withDetails ? withDetailMatches(byLabel, query, items) : byLabel;
        };
    }

    /** Spaces in a detail do not count, so that "uppercase" finds "upper case". */
    private static Fuzzy.Ranking<Item> withDetailMatches(Fuzzy.Ranking<Item> byLabel, String query, List<Item> items) {
        List<String> words = List.of(query.toLowerCase(Locale.ROOT).split(" ", 0));
        List<Fuzzy.Match<Item>> best = new ArrayList<>(byLabel.best());
        List<Item> all = new ArrayList<>(byLabel.all());
        for (Item item : items) {
            String described =
                    (item.label + item.detail).toLowerCase(Locale.ROOT).replace(" ", "");
            if (words.stream().allMatch(described::contains) && all.stream().noneMatch(item::equals)) {
                best.add(new Fuzzy.Match<>(item, 0, List.of()));
                all.add(item);
            }
        }
        return new Fuzzy.Ranking<>(best, all);
    }

    private void show(Fuzzy.Ranking<Item> fresh) {
        matchCount = fresh.all().size();
        outdated = false;
        list.show(fresh.best(), browsed ? list.index() : 0);
    }
}
