package dev.raze.editor.engine.matching;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A query on a text. It is cheap to make, and any thread may use it. Where a method takes selections, it works on the
 * {@link Selections#ranges ranges} that they stand for.
 *
 * <p>All but {@link #visible} report progress, and throw {@link Failure} for a regex that passes its limits.
 */
public final class Search {
    /** How far beyond a view its matches are followed. */
    private static final int VIEW_MARGIN = 1024;

    /** How far a search backwards follows a match past the offset it starts from. */
    private static final int OVERHANG = 1 << 20;

    private final Query query;
    private final Text text;
    private final Progress progress;
    private final RegexBudget budget;
    private final long pieceSize;

    /** How many matches there are, and how many of them start at or before some match: "3 of 12". */
    public record Count(long index, long total) {}

    Search(Query query, Text text, Progress progress, RegexBudget budget, long pieceSize) {
        this.query = query;
        this.text = text;
        this.progress = progress;
        this.budget = budget;
        this.pieceSize = query.spansLines() ? Long.MAX_VALUE : pieceSize;
    }

    public static Search of(Query query, Text text, Progress progress) {
        return new Search(query, text, progress, RegexBudget.FULL, ParallelScope.MIN_SIZE);
    }

    /** The first match that starts at or after an offset. */
    public @Nullable Match next(long offset) {
        return first(scan().over(offset, text.length()));
    }

    /** The match after one that ends at an offset: as {@link #next}, but never an empty match at that very offset. */
    public @Nullable Match after(long matchEnd) {
        return first(scan().after(matchEnd));
    }

    /** The last match that starts before an offset. The cost grows with the distance to it. */
    public @Nullable Match previous(long offset) {
        Scan scan = scan();
        long end = Math.min(text.length(), offset + OVERHANG);
        end = query.spansLines() ? end : Math.min(end, scan.reader.lineEnd(offset, end) + 1);
        for (long distance = VIEW_MARGIN; ; distance *= 4) {
            long back = Math.max(0, offset - distance);
            long start = scan.reader.lineStart(back, Math.max(0, back - distance));
            scan.over(start, end);
            // Where the scan may have begun inside a match, the first that it finds may be only a tail.
            boolean trusted = start == 0 || (!query.spansLines() && scan.reader.startsLine(start));
            Match last = null;
            for (; scan.next() && scan.from < offset; trusted = true) {
                last = trusted ? scan.match() : null;
            }
            if (last != null || start == 0) {
                return last;
            }
        }
    }

    /** Counts the matches in the whole text. The index is from 1, or 0 if no match is given. */
    public Count count(@Nullable Match current) {
        long mark = current == null ? -1 : current.from();
        long index = 0;
        long total = 0;
        for (Count part : pieces(scope(Selections.START)).map((reader, ranges) -> count(reader, ranges, mark))) {
            index += part.index;
            total += part.total;
        }
        return new Count(index, total);
    }

    /** Which lines of a range of whole lines hold a part of a match: a bit for each, from its first. */
    public BitSet matchingLines(long from, long to) {
        long firstLine = text.at(from).lineNumber();
        BitSet lines = new BitSet();
        pieces(scope(Selections.of(Selection.of(from, to)).as(Selections.Kind.PLACES)))
                .map((reader, range) -> new MatchingLineFinder(
                                query.scan(reader, budget), query.spansLines(), firstLine)
                        .mark(range.from(0), range.to(0)))
                .forEach(lines::or);
        return lines;
    }

    /** The matches, in a list that takes 16 bytes for each. */
    public List<Match> all(Selections selections) {
        return Ranges.concat(pieces(scope(selections)).map(this::collect));
    }

    /** Whether there is a match. It looks no further than the first. */
    public boolean exists(Selections selections) {
        Scan scan = scan();
        for (Match range : scope(selections)) {
            if (scan.over(range.from(), range.to()).next()) {
                return true;
            }
        }
        return false;
    }

    /**
     * The matches that touch a range on the screen. The cost is bounded by the range's size, whatever the regex and
     * however long the line: one that needs more gives the matches found so far.
     */
    public List<Match> visible(long from, long to) {
        SearchReader reader = new SearchReader(text, Progress.NONE);
        long start = Math.max(0, from - VIEW_MARGIN);
        long end = Math.min(text.length(), to + VIEW_MARGIN);
        if (!query.spansLines()) {
            start = reader.lineStart(from, start);
            end = Math.min(end, reader.lineEnd(to, end) + 1);
        }
        List<Match> seen = new ArrayList<>();
        try {
            Scan scan = query.scan(reader, RegexBudget.forDrawing(end - start)).over(start, end);
            while (scan.next() && scan.from <= to) {
                if (scan.from == scan.to ? scan.from >= from : scan.to > from && scan.from < to) {
                    seen.add(scan.match());
                }
            }
        } catch (Failure tooCostly) {
            // An explicit search reports the failure; a frame just goes without highlights.
        }
        return seen;
    }

    /** What would replace one match of this search, in a text whose new lines take an ending. */
    public Text expand(Match match, Replacement replacement, Ending ending) {
        Scan scan = scan();
        if (!scan.find(match.from(), match.to()) || scan.from != match.from() || scan.to != match.to()) {
            throw new Failure("the text there does not match " + query);
        }
        TextBuilder out = new TextBuilder();
        replacement.template(ending).expand(scan, out);
        return out.build();
    }

    /** Replaces every match, as one change. */
    public Change replaceAll(Selections selections, Replacement replacement, Ending ending) {
        return rewrite(selections, scope(selections), UnaryOperator.identity(), replacement.template(ending));
    }

    /** Removes the lines that hold a match. A line that is partly selected counts as selected. */
    public Change dropLines(Selections selections) {
        return removeLines(selections, false);
    }

    /** Removes the lines that hold no match. A line that is partly selected counts as selected. */
    public Change keepLines(Selections selections) {
        return removeLines(selections, true);
    }

    /** Each run of whole lines from a match of this query to a later line that matches another, or else to the end. */
    public List<Match> linesUntil(Query closing, Selections selections) {
        Scan opens = new LineScan(scan(), false);
        Scan closes = new LineScan(closing.scan(opens.reader, budget), false);
        Ranges runs = new Ranges();
        for (Match range : wholeLines(scope(selections, false))) {
            for (long at = range.from(); opens.find(at, range.to()); ) {
                at = closes.find(opens.to, range.to()) ? closes.to : range.to();
                runs.append(opens.from, at);
            }
        }
        return runs;
    }

    private Change removeLines(Selections selections, boolean unmatched) {
        Ranges lines = wholeLines(scope(selections, false));
        return rewrite(
                selections, lines, scan -> new LineScan(scan, unmatched), Replacement.NOTHING.template(Ending.LF));
    }

    private Change rewrite(
            Selections selections, Ranges scope, UnaryOperator<Scan> what, Replacement.Template template) {
        ParallelScope pieces = pieces(scope);
        long bytes = scope.bytes();
        return EditBatcher.join(text, pieces.map((reader, ranges) -> {
            EditBatcher edits = new EditBatcher(reader, selections, bytes, pieces.count());
            replaceEach(what.apply(query.scan(reader, budget)), ranges, template, edits);
            return edits;
        }));
    }

    private static void replaceEach(Scan scan, Ranges ranges, Replacement.Template template, EditBatcher edits) {
        for (int i = 0; i < ranges.size(); i++) {
            scan.over(ranges.from(i), ranges.to(i));
            while (scan.next()) {
                template.expand(scan, edits.replace(scan.from, scan.to));
            }
        }
    }

    private Count count(SearchReader reader, Ranges ranges, long mark) {
        Scan scan = query.scan(reader, budget).over(ranges.from(0), ranges.to(0));
        long index = 0;
        long total = 0;
        for (; scan.next(); total++) {
            index += scan.from <= mark ? 1 : 0;
        }
        return new Count(index, total);
    }

    private Ranges collect(SearchReader reader, Ranges ranges) {
        Scan scan = query.scan(reader, budget);
        Ranges found = new Ranges();
        for (int i = 0; i < ranges.size(); i++) {
            scan.over(ranges.from(i), ranges.to(i));
            while (scan.next()) {
                found.append(scan.from, scan.to);
            }
        }
        return found;
    }

    private Ranges scope(Selections selections) {
        return scope(selections, query.spansLines());
    }

    /** The ranges to search. Selections that hold no line count only for a pattern that spans lines. */
    private Ranges scope(Selections selections, boolean withRunsOfNoLines) {
        Ranges selected = new Ranges();
        for (Selection range : selections.ranges(text)) {
            if (withRunsOfNoLines || !selections.holdsNoLine(range, text)) {
                selected.append(range.from(), range.to());
            }
        }
        return selected;
    }

    private Ranges wholeLines(Ranges ranges) {
        Ranges lines = new Ranges();
        Text at = text;
        for (Match range : ranges) {
            at = at.at(range.from());
            long start = at.lineStart();
            at = at.at(Math.max(range.from(), range.to() - 1));
            lines.join(start, at.nextLineStart());
        }
        return lines;
    }

    private ParallelScope pieces(Ranges scope) {
        return new ParallelScope(text, scope, pieceSize, progress);
    }

    private Scan scan() {
        return query.scan(new SearchReader(text, progress), budget);
    }

    private static @Nullable Match first(Scan scan) {
        return scan.next() ? scan.match() : null;
    }
}
