package dev.raze.editor.scripts.table;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a pattern picks out of each line of one text. */
public final class LineKeys {
    private final Text text;
    private final Search search;
    private final @Nullable Replacement firstGroup;

    public LineKeys(Query query, State state, Context context) {
        text = state.text();
        search = Search.of(query, text, context.progress());
        firstGroup = query.group("1") < 0 ? null : Replacement.of(query, "$1");
    }

    /** The first group of the first match in a cursor's line, or else that match. Null if there is no match. */
    public byte @Nullable [] keyOf(Text line) {
        Match match = firstMatch(line);
        if (match == null) {
            return null;
        }
        if (firstGroup == null) {
            return text.bytes(match.from(), match.to());
        }
        Text group = search.expand(match, firstGroup, Ending.LF);
        return group.bytes(0, group.length());
    }

    @Nullable
    Match firstMatch(Text line) {
        List<Match> matches = search.all(
                Selections.of(Selection.of(line.lineStart(), line.lineEnd())).as(Selections.Kind.PLACES));
        return matches.isEmpty() ? null : matches.get(0);
    }
}
