package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.editor.workbench.ui.Screen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Asks what to write in place of a query's matches, and shows the result on the screen meanwhile. */
final class ReplaceBar extends Prompt {
    private final Screen screen;
    private final CurrentSearch currentSearch;
    private final State start;
    private final Query query;
    private final Match first;
    private final Selections scope;
    private Preview preview;
    private StyledRow.Message note = NO_NOTE;

    private ReplaceBar(
            Editor editor, Screen screen, CurrentSearch currentSearch, State start, Query query, Match first) {
        super(editor, "With:");
        this.screen = screen;
        this.currentSearch = currentSearch;
        this.start = start;
        this.query = query;
        this.first = first;
        scope = scopeOf(start);
        preview = new Preview(start.text(), Selections.at(first.from()), null);
    }

    /** The first of the two prompts, which leads to this one. */
    static FindBar begin(Editor editor, Screen screen, CurrentSearch currentSearch) {
        boolean limited = scopeOf(editor.executor.awaitState()).hasText();
        return new FindBar(editor, currentSearch, limited ? "Replace in selection:" : "Replace:") {
            @Override
            Function<Progress, ShownSearch> searchFor(Query query) {
                return ShownSearch.forReplacing(editor.buffer(), query);
            }

            @Override
            long origin() {
                return start.selections().primary().from();
            }

            @Override
            void accept(Query query, FoundMatch found) {
                editor.overlays.open(new ReplaceBar(editor, screen, currentSearch, start, query, found.match()));
            }
        };
    }

    /** One short selection is what to look for, and not where. */
    private static Selections scopeOf(State state) {
        Selections selections = state.selections();
        boolean isSample = selections.size() == 1 && QueryPrompt.isShortLine(state.text(), selections.primary());
        return isSample ? Selections.START : selections.as(Selections.Kind.CURSORS);
    }

    @Override
    protected void changed() {
        try {
            Change change = visibleChange(replacement());
            preview =
                    new Preview(change.after(), Selections.at(change.delta().mapBefore(first.from())), change.delta());
            note = NO_NOTE;
        } catch (Failure failure) {
            note = new StyledRow.Message(String.valueOf(failure.getMessage()), Role.ERROR);
        }
    }

    @Override
    protected boolean shortcut(Key key) {
        boolean all = key.name().equals("alt-enter") || key.name().equals("alt-a");
        if (all) {
            ReplaceConfirmation confirmation = confirmation();
            finish();
            confirmation.replaceRest();
        }
        return all;
    }

    @Override
    protected void enter() {
        ReplaceConfirmation confirmation = confirmation();
        finish();
        editor.overlays.open(confirmation);
    }

    @Override
    protected StyledRow.Message note() {
        return note;
    }

    @Override
    public Preview preview() {
        return preview;
    }

    @Override
    public List<StyledRow> footers(Rect area) {
        List<StyledRow.Hint> hints = new ArrayList<>(List.of(
                new StyledRow.Hint("Enter", "one by one"),
                new StyledRow.Hint("Alt-A", "all"),
                new StyledRow.Hint("Esc", "cancel")));
        hints.addAll(currentSearch.options.replacementHints(query));
        return List.of(super.footers(area).get(0), new StyledRow.Hints(hints));
    }

    private ReplaceConfirmation confirmation() {
        return new ReplaceConfirmation(editor, currentSearch, start, limitedQuery(), replacement(), scope, first);
    }

    private Replacement replacement() {
        return currentSearch
                .options
                .replacement(query, field.value())
                .indentedBy(() -> IndentLevel.of(start).unit());
    }

    private Query limitedQuery() {
        return SearchOptions.limited(query, field.value());
    }

    /** Replaces only what is on the screen, so a preview costs the same in any file. */
    private Change visibleChange(Replacement replacement) {
        Search search = Search.of(limitedQuery(), start.text(), Progress.NONE);
        Change.Builder change = Change.on(start.text());
        long done = -1;
        for (Selection row : screen.visibleRanges(start.text().at(first.from()))) {
            for (Match match : search.visible(row.from(), row.to())) {
                if (match.from() >= done && match.to() > done && isInScope(match)) {
                    change.replace(
                            match.from(),
                            match.to(),
                            search.expand(
                                    match, replacement, start.conventions().ending()));
                    done = match.to();
                }
            }
        }
        return change.build();
    }

    private boolean isInScope(Match match) {
        int index = scope.firstReaching(match.to());
        return !scope.hasText()
                || (index < scope.size() && scope.all().get(index).from() <= match.from());
    }
}
