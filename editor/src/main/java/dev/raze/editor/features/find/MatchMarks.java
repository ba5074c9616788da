package dev.raze.editor.features.find;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Search;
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
