package dev.raze.editor.features.find;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Prompt;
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
            List<StyledRow.Hint> hints() {
                return List.of(new StyledRow.Hint("Enter", "next"));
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
    protected StyledRow.Message note() {
        return new StyledRow.Message("for " + query + " in all files", Role.MENU_DETAIL);
    }

    @Override
    protected void enter() {
        Registry registry = editor.registry();
        Block replace = Block.of(registry.call(
                "replace", SearchOptions.limited(query, field.value()), options.replacement(query, field.value())));
        finish();
        editor.run(Block.of(registry.call("run-in-project", replace)));
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow.Hint> hints = new ArrayList<>(
                List.of(new StyledRow.Hint("Enter", "review the changes"), new StyledRow.Hint("Esc", "cancel")));
        hints.addAll(options.replacementHints(query));
        return List.of(super.footers(screen).get(0), new StyledRow.Hints(hints));
    }
}
