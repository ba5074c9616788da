package dev.raze.editor.features.find;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.raz.Dir;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The search in force: what F3 repeats and the screen marks. */
final class CurrentSearch {
    SearchOptions options = SearchOptions.OFF;
    /** What was last entered in a search prompt. */
    String typed = "";

    private final Editor editor;
    private final LatestJob counting;
    private @Nullable Query last;
    private @Nullable Query marked;

    CurrentSearch(Editor editor) {
        this.editor = editor;
        counting = editor.jobs.latest("Counting");
    }

    @Nullable
    Query marked() {
        return marked;
    }

    void mark(@Nullable Query query) {
        marked = query;
        counting.cancel();
    }

    void remember(String text, Query query) {
        typed = text;
        last = query;
    }

    /** Selects the next or previous match of the last search, and says whether there has been a search. */
    boolean step(Dir dir) {
        Query query = last;
        if (query == null) {
            return false;
        }
        State state = editor.executor.awaitState();
        Function<Progress, ShownSearch> search = ShownSearch.in(editor.buffer(), query);
        FoundMatch found = editor.jobs
                .await("Searching", progress -> step(search.apply(progress), state.selections(), dir))
                .found();
        if (found == null) {
            throw new Failure("no match for " + query);
        }
        select(query, found, dir);
        return true;
    }

    static FoundMatch.Outcome step(ShownSearch search, Selections from, Dir dir) {
        return dir == Dir.RIGHT
                ? FoundMatch.after(search, from.primary().to(), from.areFound())
                : FoundMatch.before(search, from.primary().from());
    }

    /** Selects a match, and says which one it is as soon as that is known. */
    void select(Query query, FoundMatch found, Dir dir) {
        Registry registry = editor.registry();
        Call find = registry.call(dir == Dir.RIGHT ? "find" : "find-previous", query);
        Block intent = found.wrapped()
                ? Block.of(registry.call(dir == Dir.RIGHT ? "doc-start" : "doc-end"), find)
                : Block.of(find);
        editor.executor.commit(intent, editor.executor.awaitState().select(found.selections()));
        mark(query);
        Text text = editor.buffer().text();
        count(query, found, count -> {
            if (editor.buffer().text() == text && editor.overlays.top() == null) {
                editor.messages.info("Match " + count + " is selected: typing or Enter replaces it; "
                        + editor.preferences.keymap().keyOrName("search-next") + " finds the next");
            }
        });
    }

    /** Counts in the background. The answer, such as "3 of 12", never comes if another search starts first. */
    void count(Query query, FoundMatch found, Consumer<String> answer) {
        Function<Progress, ShownSearch> search = ShownSearch.in(editor.buffer(), query);
        mark(query);
        counting.start(
                progress -> search.apply(progress).count(found.match()),
                count -> answer.accept(count.index() + " of " + count.total() + (found.wrapped() ? ", wrapped" : "")));
    }
}
