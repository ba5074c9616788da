package dev.raze.editor.features.places;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.PreviewPicker;
import java.util.List;

/** Shows a list of places, which typing narrows by the words beside them too. When it closes, its list is the last one. */
public class PlacePicker extends PreviewPicker {
    private final Places places;
    private PlaceList list;

    protected PlacePicker(Editor editor, PlaceList list, String historyKind) {
        super(editor, list.title, historyKind);
        places = list.places;
        this.list = list;
    }

    protected final PlaceList list() {
        return list;
    }

    /** Shows an empty list in place of the one so far, for a picker that asks again as the user types. */
    protected final PlaceList startList() {
        PlaceList earlier = list;
        list = places.newList(earlier.title);
        list.hold();
        earlier.picker = null;
        earlier.release();
        return list;
    }

    @Override
    protected final List<Item> items() {
        return list.items;
    }

    @Override
    protected int mostShown() {
        return Math.max(1, list.size());
    }

    @Override
    protected int labelRoom(int width) {
        return width * 2 / 5;
    }

    @Override
    protected boolean matchesDetails() {
        return true;
    }

    @Override
    public void opened() {
        list.hold();
        refresh();
        if (list.current() >= 0) {
            highlight(list.items.get(list.current()));
        }
    }

    @Override
    public void closed() {
        super.closed();
        if (list.size() > 0) {
            list.narrowTo(query().isBlank() ? null : matches());
            list.picker = this;
            places.remember(list);
        }
        list.release();
    }

    @Override
    protected List<StyledRow.Hint> hints() {
        return List.of(
                new StyledRow.Hint("Enter", "go there"),
                new StyledRow.Hint(editor.preferences.keymap().keyOrName("next-result"), "then the next"),
                new StyledRow.Hint("Alt-Enter", "edit these lines"),
                new StyledRow.Hint("Esc", "close"));
    }

    @Override
    protected boolean shortcut(Key key) {
        if (!key.name().equals("alt-enter")) {
            return super.shortcut(key);
        }
        if (awaitChosen() != null) {
            finish();
            editor.run(Block.of(editor.registry().call("edit-results")));
        }
        return true;
    }
}
