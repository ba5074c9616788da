package dev.raze.editor.find;

import dev.raze.editor.search.Match;
import dev.raze.editor.search.Search;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Role;
import java.util.ArrayList;
import java.util.List;

/** Marks the matches of a search that are on the screen. */
public record MatchMarks(Search search) implements Decorations {
    @Override
    public List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>();
        for (Match match : search.visible(from, to)) {
            marks.add(new Mark(match.from(), match.to(), Role.MATCH));
        }
        return marks;
    }
}
