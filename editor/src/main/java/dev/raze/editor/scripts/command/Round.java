package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of the block of an {@code each} or {@code each-line}.
 *
 * @param index how many rounds came before it
 * @param place its match, or its line with the ending, in the text that it began with
 * @param kind what the place stands for if it is empty
 * @param numbered whether {@code number} counts the rounds, as it does until the block selects matches of its own
 * @param confined whether searches stay in the line, as they do anywhere inside {@code try-each-line}
 * @param groups those of its match, and of the matches of the rounds around it
 */
public record Round(
        long index,
        Selection place,
        Selections.Kind kind,
        boolean isLine,
        Document start,
        boolean numbered,
        boolean confined,
        Groups groups) {
    /** The parts of a match. */
    public interface Groups {
        /** The text of the group or hole with this name or number, or null if there is none. */
        @Nullable
        String get(String name);
    }

    public Round unnumbered() {
        return new Round(index, place, kind, isLine, start, false, confined, groups);
    }

    /** The round's own line if the primary selection starts in that, or else null. */
    public @Nullable Selection ownLine(Document now) {
        if (!isLine) {
            return null;
        }
        Selection range = lines(now.deltaSince(start), now.text());
        long at = now.selections().primary().from();
        boolean inside = at >= range.from() && (at < range.to() || (at == range.to() && !startsLine(now.text(), at)));
        return inside ? range : null;
    }

    /** The line that a confined search keeps to. After a move to another line, it is that one. */
    public Selection searchedLine(Document now) {
        Selection own = ownLine(now);
        Text at = now.text().at(now.selections().primary().from());
        return own != null ? own : Selection.of(at.lineStart(), at.nextLineStart());
    }

    /** What has become of the place. Once a cursor has left it, null unless the round is confined. */
    @Nullable
    Selections scopeIn(Document now) {
        Delta delta = now.deltaSince(start);
        Selection range = isLine ? lines(delta, now.text()) : place.around(delta);
        List<Selection> cursors = now.selections().all();
        long last = cursors.get(cursors.size() - 1).head();
        boolean onNextLine = last == range.to() && isLine && !range.isEmpty() && startsLine(now.text(), last);
        boolean inside = cursors.get(0).head() >= range.from() && last <= range.to() && !onNextLine;
        if (inside) {
            return Selections.of(range).as(kind);
        }
        return confined ? Selections.of(searchedLine(now)).as(Selections.Kind.BLOCKS) : null;
    }

    private Selection lines(Delta delta, Text text) {
        if (delta.isEmpty()) {
            return place;
        }
        long from = delta.mapBefore(place.from());
        long to = startsLine(start.text(), place.to()) ? delta.mapBefore(place.to()) : delta.mapAfter(place.to());
        if (from == to && startsLine(text, from)) {
            return Selection.at(from);
        }
        return Selection.of(
                text.at(from).lineStart(), text.at(Math.max(from, to - 1)).nextLineStart());
    }

    private static boolean startsLine(Text text, long offset) {
        return text.at(offset).lineStart() == offset;
    }
}
