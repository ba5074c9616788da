package dev.raze.editor.features.recovery;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.Ellipsis;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.SelectableList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists all the unsaved work that is waiting, and shows the chosen text in the pane. */
final class RecoveryList implements Overlay {
    private final Editor editor;
    private final List<Row> rows;
    private final SelectableList<Row> list = new SelectableList<>();

    /**
     * @param note what the user should know of it, or nothing
     * @param delete null if it cannot be deleted from here
     */
    record Row(
            String name,
            long time,
            String note,
            Preview preview,
            Runnable recover,
            @Nullable Runnable delete) {}

    RecoveryList(Editor editor, List<Row> rows) {
        this.editor = editor;
        this.rows = new ArrayList<>(rows);
        list.show(this.rows, 0);
    }

    @Override
    public boolean press(Key key) {
        switch (key.name()) {
            case "enter", "y" -> recover();
            case "delete" -> askToDelete();
            default -> {
                return list.press(key);
            }
        }
        return true;
    }

    @Override
    public void click(int row) {
        // The first row is the title.
        list.chooseShown(row - 1);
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
        return rows.get(list.index()).preview;
    }

    @Override
    public void fit(Rect screen) {
        list.fit(heightOn(screen));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        int widest =
                rows.stream().mapToInt(row -> Clusters.width(row.name)).max().orElse(0);
        int column = Math.min(widest, screen.width() * 3 / 10) + 2;
        List<StyledRow> footers = new ArrayList<>();
        footers.add(new StyledRow.Message(
                "Recover unsaved work: " + (list.index() + 1) + " of " + rows.size(), Role.PROMPT));
        footers.addAll(list.rows(heightOn(screen), (row, isChosen) -> choice(row, column, isChosen)));
        footers.add(new StyledRow.Hints(List.of(
                new StyledRow.Hint("Up/Down", "look"),
                new StyledRow.Hint("Enter", "recover"),
                new StyledRow.Hint("Delete", "throw away"),
                new StyledRow.Hint("Esc", "leave"))));
        return footers;
    }

    private void recover() {
        Row row = rows.get(list.index());
        editor.overlays.cancel();
        row.recover.run();
    }

    private void askToDelete() {
        Row row = rows.get(list.index());
        Runnable delete = row.delete;
        if (delete == null) {
            throw new Failure("open the file to decide about its backup");
        }
        editor.overlays.open(Question.confirm(editor, "Delete the unsaved work of " + row.name + " for good?", () -> {
            delete.run();
            if (rows.size() == 1) {
                editor.overlays.cancel();
            }
            rows.remove(list.index());
            list.choose(list.index());
        }));
    }

    private int heightOn(Rect screen) {
        return Math.min(rows.size(), SelectableList.heightOn(screen));
    }

    private StyledRow choice(Row row, int column, boolean isChosen) {
        String age = Ages.between(row.time, editor.now());
        return new StyledRow.Choice(
                Ellipsis.keepingEnd(row.name, Math.max(1, column - 2)),
                List.of(),
                column,
                row.preview.excerpt(),
                row.note.isEmpty() ? age : row.note + ", " + age,
                isChosen);
    }
}
