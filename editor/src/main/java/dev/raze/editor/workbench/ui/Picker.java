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
import java.util.BitSet;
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

    private final Menu menu = new Menu();
    private final List<Item> fixedItems;
    private Fuzzy.Ranking<Item> ranking = new Fuzzy.Ranking<>(List.of(), List.of());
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
        return ranking.best().isEmpty()
                ? null
                : ranking.best().get(menu.chosen()).item();
    }

    /** Puts the list on a row, as if the user had moved there. */
    protected final void highlight(int row) {
        awaitChosen();
        browsed = true;
        menu.choose(row);
    }

    /** Whether the user has moved through the list since last typing. */
    protected final boolean isBrowsed() {
        return browsed;
    }

    protected final boolean hasNoMatch() {
        return !outdated && ranking.best().isEmpty();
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
        if (Menu.stepOf(key) != 0) {
            wheel(Menu.stepOf(key));
        }
        return Menu.stepOf(key) != 0;
    }

    @Override
    protected StyledRow.Message note() {
        return new StyledRow.Message(ranking.all().size() + " of " + items().size(), Role.MENU_DETAIL);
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
        if (menu.chooseShown(row)) {
            browsed = true;
            enter();
        }
    }

    @Override
    public void wheel(int rows) {
        awaitChosen();
        browsed = true;
        menu.move(rows);
    }

    @Override
    public void fit(Rect screen) {
        menu.fit(heightOn(screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        int widest = 0;
        for (Fuzzy.Match<Item> match : ranking.best()) {
            widest = Math.max(widest, match.item().label.length());
        }
        int column = Math.min(widest + 2, Math.min(WIDEST_COLUMN, screen.width() * 3 / 10));
        List<StyledRow> footers = menu.rows(heightOn(screen), row -> choice(row, column));
        footers.addAll(super.footers(screen));
        return footers;
    }

    private int heightOn(Rect screen) {
        return fixedItems.isEmpty() ? Menu.heightOn(screen) : Math.min(fixedItems.size(), Menu.heightOn(screen));
    }

    private StyledRow choice(int row, int column) {
        Fuzzy.Match<Item> match = ranking.best().get(row);
        Item item = match.item();
        List<Integer> matched = match.positions().stream().boxed().toList();
        return new StyledRow.Choice(item.label, matched, column, item.detail, item.key, row == menu.chosen());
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
                best.add(new Fuzzy.Match<>(item, 0, new BitSet()));
                all.add(item);
            }
        }
        return new Fuzzy.Ranking<>(best, all);
    }

    private void show(Fuzzy.Ranking<Item> fresh) {
        ranking = fresh;
        outdated = false;
        menu.reset(fresh.best().size(), browsed ? menu.chosen() : 0);
    }
}
