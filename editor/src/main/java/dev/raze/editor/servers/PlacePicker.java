package dev.raze.editor.servers;

import dev.raze.editor.core.Editor;
import dev.raze.editor.ui.Picker;
import java.util.List;

/** A list of places, which typing narrows by the words beside them too. */
public final class PlacePicker extends Picker {
    public PlacePicker(Editor editor, String label, List<Item> items) {
        super(editor, label, items);
    }

    @Override
    protected boolean matchesDetails() {
        return true;
    }
}
