package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.util.ArrayList;
import java.util.List;

/** The lines that a search of the project has found, with the offer to replace the matches. */
final class ProjectResults extends Picker {
    private final SearchOptions options;
    private final Query query;

    ProjectResults(Editor editor, String label, List<Item> hits, SearchOptions options, Query query) {
        super(editor, label, hits);
        this.options = options;
        this.query = query;
    }

    @Override
    protected boolean shortcut(Key key) {
        boolean replaces = key.name().equals("ctrl-r") || key.name().equals("alt-r");
        if (replaces) {
            editor.overlays.close();
            editor.overlays.open(new ProjectReplace(editor, options, query));
        }
        return replaces || super.shortcut(key);
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow> footers = new ArrayList<>(super.footers(screen));
        footers.add(new StyledRow.Hints(List.of(
                new StyledRow.Hint("Enter", "go there"),
                new StyledRow.Hint("Ctrl-R", "replace in all files"),
                new StyledRow.Hint("Esc", "close"))));
        return footers;
    }
}
