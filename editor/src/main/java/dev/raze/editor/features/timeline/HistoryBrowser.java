package dev.raze.editor.features.timeline;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Comparisons;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.SelectableList;
import java.util.List;
import java.util.Locale;

/** Lists a buffer's tree of versions, and previews the chosen one with what it changed. */
final class HistoryBrowser implements Overlay {
    private static final int EXCERPT_BYTES = 60;

    private final Editor editor;
    private final Comparisons comparisons;
    private final State start;
    private final HistoryRows rows;
    private final SelectableList<HistoryRows.Row> list = new SelectableList<>();

    /** The row that the chosen one is compared with, or -1 for the buffer itself. */
    private int marked = -1;

    HistoryBrowser(Editor editor, Comparisons comparisons, State start, HistoryRows rows) {
        this.comparisons = comparisons;
        this.editor = editor;
        this.start = start;
        this.rows = rows;
        list.show(rows, rows.rowOf(start.document().history().current()));
    }

    @Override
    public boolean press(Key key) {
        switch (key.name()) {
            case "enter" -> restore();
            case "ctrl-c" -> copy();
            case "o" -> openAsPage();
            case "m" -> marked = marked == list.index() ? -1 : list.index();
            case "c" -> compare();
            default -> {
                return list.press(key);
            }
        }
        return true;
    }

    @Override
    public void click(int row) {
        list.chooseShown(row);
    }

    @Override
    public void wheel(int by) {
        list.move(by);
    }

    @Override
    public boolean closeForShortcut() {
        editor.overlays.cancel();
        return true;
    }

    @Override
    public Preview preview() {
        Version version = chosen();
        Delta delta = version.delta();
        return new Preview(version.text(), Selections.at(delta.isEmpty() ? 0 : delta.newFrom(0)), delta);
    }

    @Override
    public void fit(Rect screen) {
        list.fit(heightOn(screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow> footers = list.rows(heightOn(screen), this::choice);
        footers.add(new StyledRow.Hints(List.of(
                new StyledRow.Hint("Up/Down", "look"),
                new StyledRow.Hint("Enter", "restore"),
                new StyledRow.Hint("Ctrl-C", "copy"),
                new StyledRow.Hint("o", "open"),
                new StyledRow.Hint("c", "compare"),
                new StyledRow.Hint("m", "mark"),
                new StyledRow.Hint("Esc", "leave"))));
        return footers;
    }

    private int heightOn(Rect screen) {
        return Math.min(rows.size(), Math.max(1, SelectableList.heightOn(screen) * 2 / 3));
    }

    private Version chosen() {
        return rows.get(list.index()).version();
    }

    private StyledRow choice(HistoryRows.Row row, boolean isChosen) {
        String label = String.format(
                Locale.ROOT,
                "%s %-11s %8s  %-11s",
                row.graph(),
                Ages.between(row.time(), editor.now()),
                size(row.size()),
                growth(row));
        String saved = row.saved() ? "on disk" : row.savedPoint() ? "saved" : "";
        String state = row.current() ? (saved + (saved.isEmpty() ? "" : ", ") + "current") : saved;
        return new StyledRow.Choice(
                label, List.of(), 0, excerpt(row.version()), isMarked(row) ? "marked " + state : state, isChosen);
    }

    private static String growth(HistoryRows.Row row) {
        return (row.added() > 0 ? "+" + row.added() + " " : "") + (row.removed() > 0 ? "-" + row.removed() : "");
    }

    private static String size(long bytes) {
        return bytes < 10_000 ? bytes + " B" : bytes < 10_000_000 ? bytes / 1000 + " kB" : bytes / 1_000_000 + " MB";
    }

    private static String excerpt(Version version) {
        Delta delta = version.delta();
        if (delta.isEmpty()) {
            return "";
        }
        long from = delta.newFrom(0);
        return Ending.LF
                .applyTo(version.text().string(from, Math.min(delta.newTo(0), from + EXCERPT_BYTES)))
                .replace("\n", "⏎");
    }

    private void restore() {
        Version version = chosen();
        Selections selections = preview().selections();
        editor.overlays.close();
        State now = editor.executor.awaitState();
        Change back = new Change(
                now.text(),
                version.text(),
                now.document().history().deltaFrom(version).inverse());
        editor.executor.commit(Block.of(), now.apply(back, selections.within(version.text())));
    }

    /** What the version put in, or else what it took out, or else all of it. */
    private void copy() {
        Version version = chosen();
        Version parent = version.parent();
        boolean onlyRemoves = parent != null && version.delta().insertedBytes() == 0;
        Text text = onlyRemoves ? version.requireParent().text() : version.text();
        Delta delta = onlyRemoves ? version.delta().inverse() : version.delta();
        Text copied = delta.isEmpty() ? text : text.slice(delta.newFrom(0), delta.newTo(delta.size() - 1));
        editor.clipboard.store(List.of(copied), start.conventions().ending());
        editor.messages.info("Copied " + size(copied.length()));
    }

    private boolean isMarked(HistoryRows.Row row) {
        return marked >= 0 && marked == rows.rowOf(row.version());
    }

    /** The newest version is the first row. */
    private void compare() {
        if (marked == list.index()) {
            throw new Failure("choose another version to compare the marked one with");
        }
        editor.overlays.cancel();
        if (marked < 0) {
            comparisons.open(pageOf(list.index()), editor.buffer());
        } else {
            comparisons.open(pageOf(Math.max(marked, list.index())), pageOf(Math.min(marked, list.index())));
        }
    }

    private Buffer pageOf(int row) {
        Version version = rows.get(row).version();
        Buffer page = comparisons.page(
                nameOf(version), version.text(), editor.buffer().language());
        page.setEncoding(editor.buffer().encoding());
        return page;
    }

    private String nameOf(Version version) {
        return editor.buffer().shortName() + ", " + Ages.between(version.time(), editor.now());
    }

    private void openAsPage() {
        Buffer buffer = editor.buffer();
        Preview shown = preview();
        String name = nameOf(chosen());
        editor.overlays.cancel();
        editor.showPage(name, shown.text(), buffer.language());
        editor.executor.select(shown.selections().within(shown.text()));
    }
}
