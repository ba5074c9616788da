package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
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
