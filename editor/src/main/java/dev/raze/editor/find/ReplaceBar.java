package dev.raze.editor.find;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Selection;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Editor;
import dev.raze.editor.search.Match;
import dev.raze.editor.search.Query;
import dev.raze.editor.search.Replacement;
import dev.raze.editor.search.Search;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.ui.Prompt;
import dev.raze.editor.ui.Screen;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.view.Role;
import dev.raze.editor.workspace.Preview;
import java.util.ArrayList;
import java.util.List;

/** Asks what to write in place of a query's matches, and shows the result on the screen meanwhile. */
final class ReplaceBar extends Prompt {
    private final Screen screen;
    private final CurrentSearch currentSearch;
    private final State start;
    private final Query query;
    private final Match first;
    private final Selections scope;
    private Preview preview;
    private Footer.Message note = NO_NOTE;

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
            note = new Footer.Message(String.valueOf(failure.getMessage()), Role.ERROR);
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
    protected Footer.Message note() {
        return note;
    }

    @Override
    public Preview preview() {
        return preview;
    }

    @Override
    public List<Footer> footers(Rect area) {
        List<Footer.Hint> hints = new ArrayList<>(List.of(
                new Footer.Hint("Enter", "one by one"),
                new Footer.Hint("Alt-A", "all"),
                new Footer.Hint("Esc", "cancel")));
        hints.addAll(currentSearch.options.replacementHints(query));
        return List.of(super.footers(area).get(0), new Footer.Hints(hints));
    }

    private ReplaceConfirmation confirmation() {
        return new ReplaceConfirmation(editor, currentSearch, start, query, replacement(), scope, first);
    }

    private Replacement replacement() {
        return currentSearch.options.replacement(query, field.value());
    }

    /** Replaces only what is on the screen, so a preview costs the same in any file. */
    private Change visibleChange(Replacement replacement) {
        Search search = Search.of(query, start.text(), Progress.NONE);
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
