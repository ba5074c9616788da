package dev.raze.editor.features.find;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that find and replace, and the marks on the matches. */
public final class FindFeature implements Feature, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Places places;
    private final CurrentSearch currentSearch;

    public FindFeature(Editor editor, Screen screen, Places places) {
        this.editor = editor;
        this.screen = screen;
        this.places = places;
        currentSearch = new CurrentSearch(editor);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Searching",
                List.of(
                        Action.of("search", "Find as you type", this::find),
                        Action.of(
                                "search-next",
                                "Select the next match of the last search, wrapping around",
                                () -> step(Dir.RIGHT)),
                        Action.of(
                                "search-previous",
                                "Select the previous match of the last search",
                                () -> step(Dir.LEFT)),
                        Action.of(
                                "search-replace",
                                "Replace with a preview, one by one or all",
                                () -> editor.overlays.open(ReplaceBar.begin(editor, screen, currentSearch))),
                        Action.of(
                                "search-project",
                                "Find in all the files under the working folder",
                                this::findInProject),
                        Action.of(
                                "replace-in-project",
                                "Replace in all the files under the working folder, after a review",
                                () -> editor.overlays.open(ProjectReplace.begin(editor, currentSearch)))));
    }

    @Override
    public void start() {
        screen.addDecorations(this);
        editor.onCancel(() -> currentSearch.mark(null));
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Query query = currentSearch.marked();
        return query == null
                ? Decorations.NONE
                : new MatchMarks(Search.of(
                        query.in(shown.buffer().conventions().syntax())
                                .skippingStyleCodes(shown.buffer().settings().colourCodes()),
                        shown.content().text(),
                        Progress.NONE));
    }

    private void find() {
        editor.overlays.open(new FindBar(editor, currentSearch, "Find:"));
    }

    private void step(Dir dir) {
        if (!currentSearch.step(dir)) {
            find();
        }
    }

    private void findInProject() {
        editor.overlays.open(new ProjectSearch(editor, places, currentSearch));
    }
}
