package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.text.TextBuilder;

/** Steps through the matches in a range of a text. For one thread. */
abstract class Scan {
    final SearchReader reader;

    /** The match last found. Until there is one, its end is where the range starts. */
    long from;

    long to;

    private long limit;
    private boolean emptyRange;
    private boolean afterMatch;

    Scan(SearchReader reader) {
        this.reader = reader;
    }

    /** Sets {@link #from} and {@link #to} to the first match that lies in a range, if there is one. */
    abstract boolean find(long start, long end);

    /** Appends the bytes of a group of the match last found. */
    void copyGroup(int group, TextBuilder out) {
        reader.copy(from, to, out);
    }

    /** Starts on a range. */
    final Scan over(long start, long end) {
        afterMatch &= start == to;
        to = start;
        limit = end;
        emptyRange = start == end;
        return this;
    }

    /** Starts on what follows a match. */
    final Scan after(long matchEnd) {
        over(matchEnd, reader.length).afterMatch = true;
        return this;
    }

    final boolean next() {
        long previousEnd = to;
        boolean found = find(previousEnd, limit);
        if (found && afterMatch && to == previousEnd) {
            // As in sed, an empty match may not touch the match before it.
            found = find(previousEnd + 1, limit);
        }
        if (!found || isPastLastLine(limit)) {
            to = previousEnd;
            return false;
        }
        afterMatch = true;
        return true;
    }

    /** A range that ends with a line's ending has no part of the next line, not even its start. */
    final boolean isPastLastLine(long end) {
        return from == end && reader.startsLine(end) && (!emptyRange || end == reader.length);
    }

    final Match match() {
        return new Match(from, to);
    }
}
