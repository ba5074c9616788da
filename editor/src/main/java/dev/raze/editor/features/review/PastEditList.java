package dev.raze.editor.features.review;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.edits.EditStep;
import dev.raze.editor.storage.edits.StoredEdit;
import dev.raze.editor.workbench.core.Ages;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.SelectableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The project's past edits on the whole screen, above the changes of the one that is chosen. */
final class PastEditList implements Overlay {
    private static final int MOST_ROWS = 8;
    private static final int WHEEL_ROWS = 3;

    private final Editor editor;
    private final EditHistory history;
    private final Consumer<StoredEdit> toggle;
    private final SelectableList<StoredEdit> list = new SelectableList<>();
    private ReviewItems changes = new ReviewItems();
    private long top;
    private int pageRows = 1;

    /** @param toggle takes an edit back, or makes it again */
    PastEditList(Editor editor, EditHistory history, Consumer<StoredEdit> toggle) {
        this.editor = editor;
        this.history = history;
        this.toggle = toggle;
        List<StoredEdit> edits = new ArrayList<>();
        history.ids().forEach(id -> editor.guarded(() -> edits.add(history.read(id))));
        if (edits.isEmpty()) {
            throw new Failure("no project edit has been made in this folder");
        }
        list.show(edits, 0);
        list.fit(1);
        editor.guarded(this::readChanges);
    }

    @Override
    public boolean press(Key key) {
        StoredEdit before = chosen();
        switch (key.name()) {
            case "up" -> list.move(-1);
            case "down" -> list.move(1);
            case "home" -> list.choose(0);
            case "end" -> list.choose(Integer.MAX_VALUE);
            case "pgup" -> scroll(-Math.max(1, pageRows - 1));
            case "pgdn" -> scroll(Math.max(1, pageRows - 1));
            case "enter" -> {
                editor.overlays.close();
                toggle.accept(before);
            }
            case "delete" -> askToForget(before);
            default -> {
                return false;
            }
        }
        if (!chosen().equals(before)) {
            readChanges();
        }
        return true;
    }

    @Override
    public void click(int row) {
        if (row >= 1 && row <= list.height() && list.chooseShown(row - 1)) {
            readChanges();
        }
    }

    @Override
    public void wheel(int rows) {
        scroll(rows * WHEEL_ROWS);
    }

    @Override
    public boolean closeForShortcut() {
        editor.overlays.close();
        return true;
    }

    @Override
    public void fit(Rect screen) {
        list.fit(editRows(screen));
        pageRows = changeRows(screen);
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow> rows = new ArrayList<>(List.of(bar(" Project edits, newest first")));
        rows.addAll(list.rows(editRows(screen), this::row));
        rows.add(bar(
                chosen().canBeUndone()
                        ? " Its changes; [x] are in effect"
                        : " Its changes, which have been taken back"));
        rows.addAll(new ReviewRows(changes, screen.width(), 0).from(top, changeRows(screen), -1));
        rows.add(new StyledRow.Hints(List.of(
                new StyledRow.Hint("Enter", chosen().canBeUndone() ? "undo" : "make again"),
                new StyledRow.Hint("Esc", "close"),
                new StyledRow.Hint("↑↓", "choose"),
                new StyledRow.Hint("PgUp PgDn", "scroll"),
                new StyledRow.Hint("Del", "forget"))));
        return rows;
    }

    private int editRows(Rect screen) {
        return Math.max(
                1, Math.min(list.items().size(), Math.min(MOST_ROWS, ReviewList.listHeight(editor, screen) / 3)));
    }

    private int changeRows(Rect screen) {
        return Math.max(0, ReviewList.listHeight(editor, screen) - editRows(screen) - 1);
    }

    private void askToForget(StoredEdit edit) {
        editor.overlays.open(Question.confirm(
                editor, "Forget the edit, so that it can never be undone? " + edit.shortTitle(), () -> {
                    editor.overlays.cancelAll();
                    history.forget(edit.id());
                    editor.messages.info("Forgot the edit: " + edit.shortTitle());
                }));
    }

    private StyledRow row(StoredEdit edit, boolean isChosen) {
        String state =
                switch (edit.stage()) {
                    case APPLIED -> "";
                    case CUT_SHORT -> "cut short, ";
                    case UNDONE -> edit.canBeUndone() ? "partly undone, " : "undone, ";
                };
        String facts = state + Counts.of(edit.files(), "file") + ", " + Ages.between(edit.time(), editor.now());
        return new StyledRow.Choice(edit.title(), List.of(), 0, "", facts, isChosen);
    }

    private static StyledRow bar(String text) {
        return new StyledRow.Spans(List.of(new StyledRow.Span(text, Role.STATUS)), Role.STATUS);
    }

    private StoredEdit chosen() {
        return Objects.requireNonNull(list.chosen());
    }

    private void scroll(int rows) {
        top = Math.max(0, Math.min(top + rows, changes.firstRow(changes.size()) - pageRows));
    }

    private void readChanges() {
        changes = new ReviewItems();
        top = 0;
        StoredEdit edit = chosen();
        List<EditStep> steps = history.steps(edit);
        for (int index = 0; index < steps.size(); index++) {
            ReviewedFile file = ReviewedFile.of(steps.get(index), editor.environment);
            file.rejected().set(0, file.size(), !edit.inEffect().get(index));
            changes.add(file);
        }
    }
}
