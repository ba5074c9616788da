package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.raz.Dir;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds as you type. The match is only previewed until Enter selects it. */
class FindBar extends QueryPrompt {
    final State start;
    private @Nullable FoundMatch found;
    private boolean outdated;
    private StyledRow.Message note = NO_NOTE;

    FindBar(Editor editor, CurrentSearch currentSearch, String label) {
        super(editor, currentSearch, label);
        start = editor.executor.awaitState();
    }

    @Override
    List<StyledRow.Hint> hints() {
        return List.of(
                new StyledRow.Hint(editor.preferences.keymap().keyOrName("search-next"), "next"),
                new StyledRow.Hint("Enter", "select it"),
                new StyledRow.Hint("Up", "history"));
    }

    @Override
    protected StyledRow.Message note() {
        return note;
    }

    @Override
    protected void changed() {
        found = null;
        note = NO_NOTE;
        outdated = true;
        currentSearch.mark(null);
        try {
            Query query = query();
            FoundMatch.Outcome first =
                    query == null ? null : editor.jobs.awaitUnlessTyping("Searching", firstMatch(query));
            if (query != null && first != null) {
                show(query, first);
            } else if (query != null) {
                editor.afterInput(() -> {
                    if (outdated && editor.overlays.top() == this) {
                        changed();
                    }
                });
            }
        } catch (Failure failure) {
            note = new StyledRow.Message(String.valueOf(failure.getMessage()), Role.ERROR);
        }
    }

    @Override
    protected boolean shortcut(Key key) {
        switch (key.name()) {
            case "f3", "ctrl-f" -> step(Dir.RIGHT);
            case "shift-f3" -> step(Dir.LEFT);
            default -> {
                return super.shortcut(key);
            }
        }
        return true;
    }

    @Override
    protected final void enter() {
        Query query = query();
        FoundMatch match = query == null ? null : awaitMatch(query);
        String typed = finish();
        if (query != null) {
            currentSearch.remember(typed, query);
            if (match == null) {
                throw new Failure("no match for " + query);
            }
            accept(query, match);
        }
    }

    /** Where the search starts. A match that the last one left selected is passed over, as the command find does. */
    long origin() {
        Selection primary = start.selections().primary();
        return start.selections().areFound() ? primary.to() : primary.from();
    }

    Function<Progress, ShownSearch> searchFor(Query query) {
        return ShownSearch.in(editor.buffer(), query);
    }

    void accept(Query query, FoundMatch match) {
        currentSearch.select(query, match, Dir.RIGHT);
    }

    @Override
    public boolean closeForShortcut() {
        if (found != null) {
            currentSearch.remember(field.value(), Objects.requireNonNull(query()));
        }
        return super.closeForShortcut();
    }

    @Override
    public void closed() {
        currentSearch.mark(null);
    }

    @Override
    public Preview preview() {
        return new Preview(start.text(), found == null ? start.selections() : found.selections(), null);
    }

    private void step(Dir dir) {
        Query query = query();
        FoundMatch from = query == null ? null : awaitMatch(query);
        if (query != null && from != null) {
            Function<Progress, ShownSearch> search = searchFor(query);
            show(
                    query,
                    editor.jobs.await(
                            "Searching",
                            progress -> CurrentSearch.step(search.apply(progress), from.selections(), dir)));
        }
    }

    /** The match for the line as it is now, however long that takes. */
    private @Nullable FoundMatch awaitMatch(Query query) {
        if (outdated) {
            show(query, editor.jobs.await("Searching", firstMatch(query)));
        }
        return found;
    }

    private Function<Progress, FoundMatch.Outcome> firstMatch(Query query) {
        long from = origin();
        Function<Progress, ShownSearch> search = searchFor(query);
        return progress -> FoundMatch.after(search.apply(progress), from, false);
    }

    private void show(Query query, FoundMatch.Outcome outcome) {
        outdated = false;
        found = outcome.found();
        if (found == null) {
            note = new StyledRow.Message("no match", Role.ERROR);
        } else {
            currentSearch.count(query, found, count -> note = new StyledRow.Message(count, Role.MESSAGE));
        }
    }
}
