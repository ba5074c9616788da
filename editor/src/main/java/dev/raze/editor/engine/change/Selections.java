package dev.raze.editor.engine.change;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One or more selections, in order and not overlapping. The primary one is the one that the view follows. */
public final class Selections {
    public static final Selections START = at(0);

    private static final long NO_MATCH = -1;

    /** What an empty selection stands for. Moving, typing and deleting give {@link #CURSORS} again. */
    public enum Kind {
        /** Only a cursor, so commands fall back on a character, a word, a line or the whole text. */
        CURSORS,
        /** A place that was asked for and holds no text, such as an empty field. */
        PLACES,
        /** The same, but at the start of a line it is a run of no lines, and so no part of that line. */
        BLOCKS,
        /** Lines past the end of the text, where nothing can be written either. */
        NOWHERE
    }

    /** A {@link SelectionList}, unless there is only one. */
    private final List<Selection> all;

    private final int primary;
    private final Kind kind;
    private final boolean found;

    /** Where the last match began, if there has been nothing but edits since. */
    private final long matchStart;

    /** What these were before they were expanded, if nothing else has happened since. */
    private final @Nullable Selections narrower;

    private Selections(List<Selection> all, int primary) {
        this(all, primary, Kind.CURSORS, false, NO_MATCH);
    }

    private Selections(List<Selection> all, int primary, Kind kind, boolean found, long matchStart) {
        this(all, primary, kind, found, matchStart, null);
    }

    private Selections(
            List<Selection> all,
            int primary,
            Kind kind,
            boolean found,
            long matchStart,
            @Nullable Selections narrower) {
        this.narrower = narrower;
        this.all = all;
        this.primary = primary;
        this.kind = kind;
        this.found = found;
        this.matchStart = matchStart;
    }

    public static Selections at(long offset) {
        return of(Selection.at(offset));
    }

    public static Selections of(Selection only) {
        return new Selections(List.of(only), 0);
    }

    /** A selection that a search has just made. Even if it is empty, the next search goes past it. */
    public static Selections found(Selection match) {
        return new Selections(List.of(match), 0, Kind.CURSORS, true, match.from());
    }

    /** Sorts them, and merges those that overlap. Two ranges may touch, but a bare cursor joins what it touches. */
    public static Selections of(List<Selection> selections, int primary) {
        Selection chosen = selections.get(primary);
        if (selections.size() == 1) {
            return of(chosen);
        }
        SelectionList given = SelectionList.copyOf(selections);
        if (given.areApart()) {
            return new Selections(given, primary);
        }
        List<Selection> sorted = new ArrayList<>(selections);
        sorted.sort(Comparator.comparingLong(Selection::from).thenComparingLong(Selection::to));
        List<Selection> merged = new ArrayList<>();
        int mergedPrimary = 0;
        for (Selection next : sorted) {
            int last = merged.size() - 1;
            if (last >= 0 && touch(merged.get(last), next)) {
                merged.set(last, union(merged.get(last), next));
            } else {
                merged.add(next);
            }
            if (next.anchor() == chosen.anchor() && next.head() == chosen.head()) {
                mergedPrimary = merged.size() - 1;
            }
        }
        return new Selections(SelectionList.copyOf(merged), mergedPrimary);
    }

    public List<Selection> all() {
        return all;
    }

    public int size() {
        return all.size();
    }

    public Selection primary() {
        return all.get(primary);
    }

    public int primaryIndex() {
        return primary;
    }

    /** Whether the primary one is a match, or ends what was just typed in place of one. */
    public boolean areFound() {
        return found;
    }

    /** These selections as the outcome of an edit that was made at earlier ones. */
    Selections following(Selections earlier) {
        long start = earlier.matchStart;
        return start == NO_MATCH
                ? this
                : new Selections(all, primary, kind, primary().to() > start, start);
    }

    /** Whether any text is selected. */
    public boolean hasText() {
        return all instanceof SelectionList many ? many.hasText() : !primary().isEmpty();
    }

    public Kind kind() {
        return kind;
    }

    public Selections as(Kind other) {
        return other == kind ? this : new Selections(all, primary, other, found, matchStart);
    }

    /** These, which an edit or a wider choice has made of earlier ones, as a scope still if those were one. */
    public Selections keepingScopeOf(Selections earlier) {
        return as(earlier.kind == Kind.CURSORS && earlier.hasText() && !hasText() ? Kind.PLACES : earlier.kind);
    }

    /** Whether a place was asked for, even if it holds no text. */
    public boolean isScope() {
        return kind != Kind.CURSORS || hasText();
    }

    /** What a command with a scope works on: the places that were asked for, or else the whole text. */
    public List<Selection> ranges(Text text) {
        return switch (kind) {
            case PLACES, BLOCKS -> all;
            case NOWHERE -> List.of();
            case CURSORS -> hasText() ? withText() : List.of(Selection.of(0, text.length()));
        };
    }

    /** Whether one of these is a run of no lines, so that a command on lines passes it over. */
    public boolean holdsNoLine(Selection one, Text text) {
        return kind == Kind.NOWHERE
                || (kind == Kind.BLOCKS && one.isEmpty() && text.at(one.head()).lineStart() == one.head());
    }

    /** These, remembering those that they have grown from. */
    public Selections expandedFrom(Selections earlier) {
        return new Selections(all, primary, kind, found, matchStart, earlier);
    }

    /** Those that these have grown from, or else these. */
    public Selections beforeExpanding() {
        return narrower == null ? this : narrower;
    }

    /** These and one more, which becomes the primary. */
    public Selections plus(Selection added) {
        List<Selection> more = new ArrayList<>(all);
        more.add(added);
        return of(more, all.size());
    }

    /** Changes each selection, first to last. */
    public Selections each(UnaryOperator<Selection> change) {
        if (all.size() == 1) {
            return of(change.apply(all.get(0)));
        }
        List<Selection> changed = new SelectionList(all.size());
        for (Selection selection : all) {
            changed.add(change.apply(selection));
        }
        return of(changed, primary);
    }

    public Selections map(Delta delta) {
        return delta.isEmpty() ? this : each(selection -> selection.map(delta));
    }

    /** These selections around what became of their text, so that the next command has the same scope. */
    public Selections around(Delta delta) {
        return delta.isEmpty()
                ? this
                : each(one -> one.isEmpty() && kind == Kind.CURSORS ? one.map(delta) : one.around(delta))
                        .keepingScopeOf(this);
    }

    /** These selections, made for another text, with each end at the nearest boundary that this one has. */
    public Selections within(Text text) {
        return each(selection -> new Selection(
                text.at(Math.min(selection.anchor(), text.length())).snapped().offset(),
                text.at(Math.min(selection.head(), text.length())).snapped().offset(),
                selection.goal()));
    }

    /** The index of the first selection that ends at or after an offset, or the size. O(log n). */
    public int firstReaching(long offset) {
        return all instanceof SelectionList many
                ? BinarySearch.first(many.size(), index -> many.to(index) >= offset)
                : primary().to() >= offset ? 0 : 1;
    }

    /** The first start or end of a selection at or after an offset, or {@code Long.MAX_VALUE}. O(log n). */
    long nextBoundary(long offset) {
        int index = firstReaching(offset);
        if (index == all.size()) {
            return Long.MAX_VALUE;
        }
        Selection next = all.get(index);
        return next.from() >= offset ? next.from() : next.to();
    }

    @Override
    public String toString() {
        return all.toString();
    }

    private List<Selection> withText() {
        List<Selection> kept = new SelectionList(all.size());
        for (Selection one : all) {
            if (!one.isEmpty()) {
                kept.add(one);
            }
        }
        return kept;
    }

    private static boolean touch(Selection first, Selection second) {
        return second.from() < first.to() || (second.from() == first.to() && (first.isEmpty() || second.isEmpty()));
    }

    private static Selection union(Selection first, Selection second) {
        if (first.isEmpty() || second.isEmpty()) {
            return second.isEmpty() ? first : second;
        }
        long to = Math.max(first.to(), second.to());
        return first.anchor() <= first.head() ? Selection.of(first.from(), to) : Selection.of(to, first.from());
    }
}
