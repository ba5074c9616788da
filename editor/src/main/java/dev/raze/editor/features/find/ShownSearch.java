package dev.raze.editor.features.find;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.LineHider;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A search that passes over the matches in hidden lines. For one thread. */
record ShownSearch(Search search, ShownLines shown, Text text) {
    /** Makes the search on whatever thread it runs, for a buffer's present text as it is shown. */
    static Function<Progress, ShownSearch> in(Buffer buffer, Query query) {
        return forReplacing(buffer, query.skippingStyleCodes(buffer.settings().colourCodes()));
    }

    /** Colour codes count as text here, as they do for the command {@code replace}. */
    static Function<Progress, ShownSearch> forReplacing(Buffer buffer, Query query) {
        Text text = buffer.text();
        Query inLanguage = query.in(buffer.conventions().syntax());
        LineHider hider = LineHider.of(buffer);
        Function<Progress, ShownLines> shown = hider == null ? progress -> ShownLines.ALL : hider.searched();
        return progress -> new ShownSearch(Search.of(inLanguage, text, progress), shown.apply(progress), text);
    }

    /** @param skipsEmpty whether an empty match at that very offset does not count */
    @Nullable
    Match next(long offset, boolean skipsEmpty) {
        Match match = skipsEmpty ? search.after(offset) : search.next(offset);
        while (match != null && shown != ShownLines.ALL) {
            long from = shown.offsetAtOrAfter(text.at(match.from()));
            if (from == match.from()) {
                break;
            }
            match = from == ShownLines.NONE ? null : search.next(from);
        }
        return match;
    }

    @Nullable
    Match previous(long offset) {
        Match match = search.previous(offset);
        while (match != null && shown != ShownLines.ALL) {
            long from = shown.offsetAtOrBefore(text.at(match.from()));
            if (from == match.from()) {
                break;
            }
            match = from == ShownLines.NONE ? null : search.previous(from + 1);
        }
        return match;
    }

    long length() {
        return text.length();
    }

    List<Match> all(Selections scope) {
        return search.all(shown.within(text, scope));
    }

    Search.Count count(@Nullable Match current) {
        if (shown == ShownLines.ALL) {
            return search.count(current);
        }
        List<Match> all = all(Selections.START);
        long mark = current == null ? -1 : current.from();
        return new Search.Count(
                BinarySearch.first(all.size(), index -> all.get(index).from() > mark), all.size());
    }
}
