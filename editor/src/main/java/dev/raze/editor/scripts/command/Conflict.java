package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A merge conflict as git writes it. Each offset is the start of a line.
 *
 * @param from the line of {@code <<<<<<<}
 * @param ours the line after that
 * @param base the line of {@code |||||||}, or the same as {@code divider} if there is none
 * @param divider the line of {@code =======}
 * @param theirs the line after that
 * @param closer the line of {@code >>>>>>>}
 * @param to the line after that, or the end of the text
 */
public record Conflict(long from, long ours, long base, long divider, long theirs, long closer, long to) {
    /** Markers are longer where the attribute conflict-marker-size says so, and in a conflict inside another. */
    private static final Query OPENER = Query.regex("^<{7,}(?: |$)", false);

    private static final Query MARKER = Query.regex("^(?:(?:<{7,}|\\|{7,}|>{7,})(?: |$)|={7,}$)", false);

    /** The first whole conflict that starts at or after an offset. */
    public static @Nullable Conflict next(Text text, long offset, Progress progress) {
        Search openers = Search.of(OPENER, text, progress);
        for (Match opener = openers.next(offset); opener != null; opener = openers.next(opener.to())) {
            Conflict conflict = startingAt(text, opener, progress);
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    /** The conflict whose lines, markers included, hold an offset. */
    public static @Nullable Conflict at(Text text, long offset, Progress progress) {
        Match opener =
                Search.of(OPENER, text, progress).previous(text.at(offset).lineEnd());
        Conflict conflict = opener == null ? null : startingAt(text, opener, progress);
        return conflict != null && text.at(offset).lineStart() < conflict.to ? conflict : null;
    }

    private static @Nullable Conflict startingAt(Text text, Match opener, Progress progress) {
        int size = marks(text, opener).length();
        Search markers = Search.of(MARKER, text, progress);
        long base = -1;
        long divider = -1;
        for (Match marker = markers.next(opener.to()); marker != null; marker = markers.next(marker.to())) {
            String marks = marks(text, marker);
            char kind = marks.length() == size ? marks.charAt(0) : ' ';
            if (kind == '<' || (kind == '>' && divider < 0)) {
                return null;
            } else if (kind == '|' && base < 0 && divider < 0) {
                base = marker.from();
            } else if (kind == '=' && divider < 0) {
                divider = marker.from();
            } else if (kind == '>') {
                return new Conflict(
                        opener.from(),
                        text.at(opener.from()).nextLineStart(),
                        base < 0 ? divider : base,
                        divider,
                        text.at(divider).nextLineStart(),
                        marker.from(),
                        text.at(marker.from()).nextLineStart());
            }
        }
        return null;
    }

    private static String marks(Text text, Match marker) {
        return text.string(marker.from(), marker.to()).strip();
    }
}
