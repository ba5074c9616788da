package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.IndentLevel;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces matches one by one, or all that are left. They are found first, so it never meets its own work. */
final class ReplaceConfirmation implements Overlay {
    private final Editor editor;
    private final CurrentSearch currentSearch;
    private final State start;
    private final Query query;
    private final Replacement replacement;
    private final Selections scope;
    private final Match wanted;
    private final Function<Progress, ShownSearch> shown;

    private List<Match> matches = List.of();
    private int first;

    /** As {@code replace-chosen} takes them. */
    private final StringBuilder answers = new StringBuilder();

    private long replaced;
    private Delta edits = Delta.NONE;

    /** It starts at the wanted match and wraps around. With no text in the scope, that is the whole text. */
    ReplaceConfirmation(
            Editor editor,
            CurrentSearch currentSearch,
            State start,
            Query query,
            Replacement replacement,
            Selections scope,
            Match wanted) {
        this.editor = editor;
        this.currentSearch = currentSearch;
        this.start = start;
        this.query = query;
        this.replacement = replacement;
        this.scope = scope;
        this.wanted = wanted;
        shown = ShownSearch.forReplacing(editor.buffer(), query);
    }

    @Override
    public void opened() {
        matches =
                editor.jobs.await("Searching", progress -> shown.apply(progress).all(scope));
        int index = Collections.binarySearch(matches, wanted, Comparator.comparingLong(Match::from));
        first = index >= 0 ? index : -index - 1;
        showNext();
    }

    @Override
    public void closed() {
        currentSearch.mark(null);
        editor.messages.info("Replaced " + replaced + (replaced == 1 ? " match" : " matches"));
    }

    @Override
    public boolean press(Key key) {
        switch (key.name().toLowerCase(Locale.ROOT)) {
            case "y", "enter" -> {
                replaceCurrent();
                showNext();
            }
            case "n", "space" -> {
                answers.append('n');
                showNext();
            }
            case "a" -> {
                editor.overlays.close();
                editor.messages.clear();
                replaceRest();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean closeForShortcut() {
        editor.overlays.close();
        return true;
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        String question = "Replace this match? "
                + (matches.isEmpty() ? "" : "(" + (answers.length() + 1) + " of " + matches.size() + ")");
        return List.of(
                new StyledRow.Message(question, Role.PROMPT),
                new StyledRow.Hints(List.of(
                        new StyledRow.Hint("y", "yes"),
                        new StyledRow.Hint("n", "no"),
                        new StyledRow.Hint("a", "all the rest"),
                        new StyledRow.Hint("Esc", "stop"))));
    }

    void replaceRest() {
        if (answers.length() == 0) {
            replaceAll();
        } else {
            Text text = editor.buffer().text();
            Change rest = editor.jobs.await("Replacing", progress -> changeOfRest(text, progress));
            editor.executor.commit(intentWith('a'), editor.executor.awaitState().apply(rest));
            replaced += matches.size() - answers.length();
        }
        closed();
    }

    /** By the command, so that a recording holds one replace. */
    private void replaceAll() {
        long count = editor.jobs.await(
                "Counting",
                progress -> scope.hasText()
                        ? shown.apply(progress).all(scope).size()
                        : shown.apply(progress).count(null).total());
        Registry registry = editor.registry();
        Call replace = registry.call("replace", query, replacement);
        boolean dropsSample = !scope.hasText() && start.selections().isScope();
        editor.runAsOneStep(dropsSample ? Block.of(registry.call("single-cursor"), replace) : Block.of(replace));
        replaced = count;
    }

    private void replaceCurrent() {
        Match match = current();
        Selection place = placeOf(match);
        Text text = editor.jobs.await("Replacing", progress -> expand(search(progress), match));
        State state = editor.executor.awaitState();
        Change change =
                Change.on(state.text()).replace(place.from(), place.to(), text).build();
        // The match is selected first, so that undo shows it.
        State selected = state.select(Selections.found(place));
        editor.executor.commit(intentWith('y'), selected.apply(change, Selections.at(place.from() + text.length())));
        answers.append('y');
        edits = edits.then(change.delta());
        replaced++;
    }

    /** For a recording: one command for all the answers up to this one, from where the prompt began. */
    private Block intentWith(char answer) {
        Registry registry = editor.registry();
        Call replace = registry.call("replace-chosen", query, replacement, answers.toString() + answer);
        boolean dropsSample =
                replaced == 0 && !scope.hasText() && start.selections().hasText();
        return dropsSample ? Block.of(registry.call("left"), replace) : Block.of(replace);
    }

    private Change changeOfRest(Text text, Progress progress) {
        Search search = search(progress);
        Change.Builder change = Change.on(text);
        for (int i = 0; i < matches.size(); i++) {
            progress.report(i, matches.size());
            if (Math.floorMod(i - first, matches.size()) >= answers.length()) {
                Selection place = placeOf(matches.get(i));
                change.replace(place.from(), place.to(), expand(search, matches.get(i)));
            }
        }
        return change.build();
    }

    private void showNext() {
        if (answers.length() == matches.size()) {
            editor.overlays.close();
        } else {
            currentSearch.mark(query);
        }
    }

    @Override
    public @Nullable Preview preview() {
        return answers.length() < matches.size()
                ? new Preview(editor.buffer().text(), Selections.of(placeOf(current())), null)
                : null;
    }

    private Match current() {
        return matches.get((first + answers.length()) % matches.size());
    }

    /** Where a match of the first text is now. One that touches a replaced match stays on its own side of it. */
    private Selection placeOf(Match match) {
        long from = match.isEmpty() ? edits.mapAfter(match.from()) : edits.mapBefore(match.from() + 1) - 1;
        return Selection.of(from, from + match.to() - match.from());
    }

    private Text expand(Search search, Match match) {
        return search.expand(
                match,
                replacement.indentedBy(() -> IndentLevel.of(start).unit()),
                start.conventions().ending());
    }

    private Search search(Progress progress) {
        return Search.of(query, start.text(), progress);
    }
}
