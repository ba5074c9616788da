package dev.raze.editor.find;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Selection;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Editor;
import dev.raze.editor.search.Query;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Role;
import dev.raze.editor.workspace.Preview;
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
    private Footer.Message note = NO_NOTE;

    FindBar(Editor editor, CurrentSearch currentSearch, String label) {
        super(editor, currentSearch, label);
        start = editor.executor.awaitState();
    }

    @Override
    List<Footer.Hint> hints() {
        return List.of(
                new Footer.Hint(editor.preferences.keymap().keyOrName("search-next"), "next"),
                new Footer.Hint("Enter", "select it"),
                new Footer.Hint("Up", "history"));
    }

    @Override
    protected Footer.Message note() {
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
            note = new Footer.Message(String.valueOf(failure.getMessage()), Role.ERROR);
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
            Function<Progress, ShownSearch> search = ShownSearch.in(editor.buffer(), query);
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
        Function<Progress, ShownSearch> search = ShownSearch.in(editor.buffer(), query);
        return progress -> FoundMatch.after(search.apply(progress), from, false);
    }

    private void show(Query query, FoundMatch.Outcome outcome) {
        outdated = false;
        found = outcome.found();
        if (found == null) {
            note = new Footer.Message("no match", Role.ERROR);
        } else {
            currentSearch.count(query, found, count -> note = new Footer.Message(count, Role.MESSAGE));
        }
    }
}
