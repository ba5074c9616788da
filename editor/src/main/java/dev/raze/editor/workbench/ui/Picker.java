package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.storage.project.Fuzzy;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A list that typing narrows by fuzzy match, and from which Enter picks. */
public class Picker extends Prompt {
    private static final int MOST_SHOWN = 500;
    private static final int WIDEST_COLUMN = 32;

    /** The label is what typing is matched against. */
    public record Item(
            String label,
            String detail,
            String key,
            Runnable action,
            @Nullable PreviewSource preview) {
        public Item(String label, String detail, String key, Runnable action) {
            this(label, detail, key, action, null);
        }
    }

    private final SelectableList<Fuzzy.Match<Item>> list = new SelectableList<>();
    private final List<Item> fixedItems;
    private List<Item> matches = List.of();
    private int widestLabel;
    private boolean outdated = true;
    private boolean browsed;

    public Picker(Editor editor, String label, List<Item> items) {
        super(editor, label);
        fixedItems = items;
    }

    /** For a subclass that has its own {@link #items}. */
    protected Picker(Editor editor, String label, String historyKind) {
        super(editor, label, historyKind);
        fixedItems = List.of();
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

    /** How many of the best matches are listed. */
    protected int mostShown() {
        return Math.max(MOST_SHOWN, fixedItems.size());
    }

    /** Every item that matches what is typed; null if that is not known yet. */
    protected final @Nullable List<Item> matches() {
        return outdated ? null : matches;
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

    /** Likewise, for an item if it is listed. */
    @SuppressWarnings("ReferenceEquality") // Two rows may read the same.
    protected final void highlight(Item item) {
        awaitChosen();
        List<Fuzzy.Match<Item>> rows = list.items();
        IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).item() == item)
                .findFirst()
                .ifPresent(this::highlight);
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
        Fuzzy.Ranking<Item> fresh =
                query().isBlank() ? unranked(items()) : editor.jobs.awaitUnlessTyping("Matching", ranker());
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
        return new StyledRow.Message(matches.size() + " of " + items().size(), Role.MENU_DETAIL);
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
        List<StyledRow> footers = choices(screen.width(), heightOn(screen));
        footers.add(promptRow());
        return footers;
    }

    final List<StyledRow> choices(int width, int height) {
        int column = Math.min(widestLabel + 2, Math.max(Math.min(WIDEST_COLUMN, width * 3 / 10), labelRoom(width)));
        return list.rows(height, (match, isChosen) -> choice(match, column, isChosen));
    }

    /** How wide the labels may grow beyond the usual column. */
    protected int labelRoom(int width) {
        return 0;
    }

    int heightOn(Rect screen) {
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
        int limit = mostShown();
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
        Set<Item> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        listed.addAll(all);
        for (Item item : items) {
            String described =
                    (item.label + item.detail).toLowerCase(Locale.ROOT).replace(" ", "");
            if (words.stream().allMatch(described::contains) && !listed.contains(item)) {
                best.add(new Fuzzy.Match<>(item, 0, List.of()));
                all.add(item);
            }
        }
        return new Fuzzy.Ranking<>(best, all);
    }

    /** A view of the items as they are now, so that a long list that grows costs nothing to show again. */
    private static Fuzzy.Ranking<Item> unranked(List<Item> items) {
        int count = items.size();
        List<Fuzzy.Match<Item>> rows = new AbstractList<>() {
            @Override
            public Fuzzy.Match<Item> get(int index) {
                return new Fuzzy.Match<>(items.get(index), 0, List.of());
            }

            @Override
            public int size() {
                return count;
            }
        };
        return new Fuzzy.Ranking<>(rows, items);
    }

    private void show(Fuzzy.Ranking<Item> fresh) {
        matches = fresh.all();
        widestLabel = fresh.best().stream()
                .limit(MOST_SHOWN)
                .mapToInt(match -> match.item().label.length())
                .max()
                .orElse(0);
        outdated = false;
        list.show(fresh.best(), browsed ? list.index() : 0);
    }
}
