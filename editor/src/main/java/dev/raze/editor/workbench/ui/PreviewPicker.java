package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.PaneView;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.text.Clusters;
import dev.raze.editor.workbench.core.Editor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A picker as tall as the window, with a preview of the chosen item: beside the list if there is room, or else above it. */
public class PreviewPicker extends Picker {
    private static final int NARROWEST_BESIDE = 120;
    private static final int LOWEST_ABOVE = 12;
    private static final int SCROLL_ROWS = 5;

    private final PreviewPane preview;

    /** The first row of the list, as it was last drawn. */
    private int listTop;

    public PreviewPicker(Editor editor, String label, List<Item> items) {
        super(editor, label, items);
        preview = new PreviewPane(editor);
    }

    /** For a subclass that has its own {@link #items}. */
    protected PreviewPicker(Editor editor, String label, String historyKind) {
        super(editor, label, historyKind);
        preview = new PreviewPane(editor);
    }

    /** The keys to show below the prompt. */
    protected List<StyledRow.Hint> hints() {
        return List.of(
                new StyledRow.Hint("Enter", "open"),
                new StyledRow.Hint("Alt-Up/Down", "scroll the preview"),
                new StyledRow.Hint("Esc", "close"));
    }

    @Override
    public void closed() {
        preview.show(null);
    }

    @Override
    protected boolean shortcut(Key key) {
        switch (key.name()) {
            case "alt-up" -> preview.scroll(-SCROLL_ROWS);
            case "alt-down" -> preview.scroll(SCROLL_ROWS);
            default -> {
                return super.shortcut(key);
            }
        }
        return true;
    }

    @Override
    public void click(int row) {
        super.click(row - listTop);
    }

    @Override
    public void fit(Rect screen) {
        super.fit(screen);
        listTop = listArea(screen).y();
        Item item = highlighted();
        preview.show(item == null || previewArea(screen).height() == 0 ? null : item.preview());
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        Rect list = listArea(screen);
        List<StyledRow> footers = new ArrayList<>(Collections.nCopies(list.y(), new StyledRow.Blank()));
        for (StyledRow row : choices(list.width(), list.height())) {
            footers.add(list.width() < screen.width() ? new StyledRow.Bordered(row, list.width()) : row);
        }
        footers.add(promptRow());
        footers.addAll(hintRows(screen));
        return footers;
    }

    @Override
    public List<PaneView> insets(Rect screen) {
        Rect area = previewArea(screen);
        return area.height() == 0 ? List.of() : List.of(preview.view(area));
    }

    @Override
    final int heightOn(Rect screen) {
        return listArea(screen).height();
    }

    private Rect listArea(Rect screen) {
        Rect body = body(screen);
        return screen.width() >= NARROWEST_BESIDE
                ? body.columns(0, body.width() / 2 - 1)
                : body.rows(previewArea(screen).height(), body.height());
    }

    private Rect previewArea(Rect screen) {
        Rect body = body(screen);
        return screen.width() >= NARROWEST_BESIDE
                ? body.columns(body.width() / 2, body.width())
                : body.rows(0, body.height() < LOWEST_ABOVE ? 0 : body.height() / 2);
    }

    /** What the prompt and the hints leave. */
    private Rect body(Rect screen) {
        return screen.rows(0, Math.max(1, screen.height() - 1 - hintRows(screen).size()));
    }

    /** Those that do not fit one row get a second. */
    private List<StyledRow> hintRows(Rect screen) {
        List<StyledRow.Hint> hints = hints();
        int width = 0;
        for (int fitting = 0; fitting < hints.size(); fitting++) {
            StyledRow.Hint hint = hints.get(fitting);
            width += Clusters.width(hint.key() + " " + hint.action()) + 2;
            if (width > screen.width() + 1 && screen.height() >= LOWEST_ABOVE) {
                return List.of(
                        new StyledRow.Hints(hints.subList(0, fitting)),
                        new StyledRow.Hints(hints.subList(fitting, hints.size())));
            }
        }
        return List.of(new StyledRow.Hints(hints));
    }
}
