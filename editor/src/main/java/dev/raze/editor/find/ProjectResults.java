package dev.raze.editor.find;

import dev.raze.editor.core.Editor;
import dev.raze.editor.search.Query;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.ui.Picker;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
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
    public List<Footer> footers(Rect screen) {
        List<Footer> footers = new ArrayList<>(super.footers(screen));
        footers.add(new Footer.Hints(List.of(
                new Footer.Hint("Enter", "go there"),
                new Footer.Hint("Ctrl-R", "replace in all files"),
                new Footer.Hint("Esc", "close"))));
        return footers;
    }
}
