package dev.raze.editor.find;

import dev.raze.editor.command.Block;
import dev.raze.editor.command.Registry;
import dev.raze.editor.core.Editor;
import dev.raze.editor.search.Query;
import dev.raze.editor.ui.Prompt;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
import java.util.ArrayList;
import java.util.List;

/** Asks what to write in place of a query's matches in all files, and opens the review of that. */
final class ProjectReplace extends Prompt {
    private final SearchOptions options;
    private final Query query;

    /** The options are those that the query was typed with. */
    ProjectReplace(Editor editor, SearchOptions options, Query query) {
        super(editor, "With:");
        this.options = options;
        this.query = query;
    }

    /** The first of the two prompts, which leads to this one. */
    static QueryPrompt begin(Editor editor, CurrentSearch currentSearch) {
        return new QueryPrompt(editor, currentSearch, "Replace in files:") {
            @Override
            List<Footer.Hint> hints() {
                return List.of(new Footer.Hint("Enter", "next"));
            }

            @Override
            protected void enter() {
                Query query = query();
                if (query != null) {
                    currentSearch.remember(finish(), query);
                    editor.overlays.open(new ProjectReplace(editor, currentSearch.options, query));
                }
            }
        };
    }

    @Override
    protected Footer.Message note() {
        return new Footer.Message("for " + query + " in all files", Role.MENU_DETAIL);
    }

    @Override
    protected void enter() {
        Registry registry = editor.registry();
        Block replace = Block.of(registry.call("replace", query, options.replacement(query, field.value())));
        finish();
        editor.run(Block.of(registry.call("run-in-project", replace)));
    }

    @Override
    public List<Footer> footers(Rect screen) {
        List<Footer.Hint> hints = new ArrayList<>(
                List.of(new Footer.Hint("Enter", "review the changes"), new Footer.Hint("Esc", "cancel")));
        hints.addAll(options.replacementHints(query));
        return List.of(super.footers(screen).get(0), new Footer.Hints(hints));
    }
}
