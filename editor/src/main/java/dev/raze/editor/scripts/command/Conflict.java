package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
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
 * @param isInDoubt whether a side holds a line like a marker, as a heading's underline is, so that the divider is a guess
 */
public record Conflict(
        long from, long ours, long base, long divider, long theirs, long closer, long to, boolean isInDoubt) {
    /** Markers are longer where the attribute conflict-marker-size says so, and in a conflict inside another. */
    private static final Query OPENER = Query.regex("^<{7,}(?: |$)", false);

    private static final Query MARKER = Query.regex("^(?:(?:<{7,}|\\|{7,}|>{7,})(?: |$)|={7,}$)", false);

    /** In order. */
    public static List<Conflict> all(Text text, Progress progress) {
        List<Conflict> all = new ArrayList<>();
        for (Conflict next = next(text, 0, progress); next != null; next = next(text, next.to, progress)) {
            all.add(next);
        }
        return all;
    }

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

    private static @Nullable Conflict startingAt(Text text, Match opener, Progress progress) {
        int size = marks(text, opener).length();
        Search markers = Search.of(MARKER, text, progress);
        List<Long> bases = new ArrayList<>();
        List<Long> dividers = new ArrayList<>();
        for (Match marker = markers.next(opener.to()); marker != null; marker = markers.next(marker.to())) {
            String marks = marks(text, marker);
            char kind = marks.length() == size ? marks.charAt(0) : ' ';
            if (kind == '<' || (kind == '>' && dividers.isEmpty())) {
                return null;
            } else if (kind == '|') {
                bases.add(marker.from());
            } else if (kind == '=') {
                dividers.add(marker.from());
            } else if (kind == '>') {
                return of(text, opener.from(), bases, dividers, marker.from());
            }
        }
        return null;
    }

    /** The base comes before the divider, so a line that breaks that order is part of a side's text. */
    private static Conflict of(Text text, long opener, List<Long> bases, List<Long> dividers, long closer) {
        bases.removeIf(base -> base > dividers.get(dividers.size() - 1));
        boolean hasBase = bases.size() == 1;
        dividers.removeIf(divider -> hasBase && divider < bases.get(0));
        long divider = dividers.get(0);
        return new Conflict(
                opener,
                text.at(opener).nextLineStart(),
                hasBase ? bases.get(0) : divider,
                divider,
                text.at(divider).nextLineStart(),
                closer,
                text.at(closer).nextLineStart(),
                dividers.size() > 1 || bases.size() > 1);
    }

    /** Whether it is certain where the first side ends, as a base's marker makes it. */
    public boolean hasCertainOurs() {
        return !isInDoubt || base < divider;
    }

    private static String marks(Text text, Match marker) {
        return text.string(marker.from(), marker.to()).strip();
    }
}
