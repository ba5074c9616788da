package dev.raze.editor.engine.change;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Raz;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every version of a text, as an immutable tree. Editing after an undo starts a branch and loses nothing. */
public final class History {
    /** The estimated bytes of heap past which the oldest versions are thinned. */
    public static final long MEMORY_LIMIT = 128 << 20;

    /** In the order they were made, which is that of their ids. */
    private final Raz<Version> versions;

    private final Version current;
    private final @Nullable Undone undone;
    private final SavePoints savePoints;
    private final long weight;
    private final Lineage lineage;

    /** The way back down after undoing, nearest first. */
    private record Undone(Version version, @Nullable Undone rest) {}

    /**
     * What all the states of one history share.
     *
     * @param addedSincePruning memory added, rolled-back edits included, so that retrying at the limit stays cheap
     * @param grown the bytes appended
     */
    private record Lineage(long limit, boolean awaitsPast, AtomicLong addedSincePruning, long grown) {
        Lineage withoutAwaitedPast() {
            return grownBy(0);
        }

        Lineage grownBy(long bytes) {
            return new Lineage(limit, false, addedSincePruning, grown + bytes);
        }
    }

    private History(
            Raz<Version> versions,
            Version current,
            @Nullable Undone undone,
            SavePoints savePoints,
            long weight,
            Lineage lineage) {
        this.versions = versions;
        this.current = current;
        this.undone = undone;
        this.savePoints = savePoints;
        this.weight = weight;
        this.lineage = lineage;
    }

    static History of(Text text, long time, long limit) {
        Version root = Version.root(Version.OPENED, text, time);
        Lineage lineage = new Lineage(limit, true, new AtomicLong(limit), 0);
        return new History(Raz.of(root), root, null, SavePoints.savedAt(root.id()), 0, lineage);
    }

    /** In the order they were made. */
    public Raz<Version> versions() {
        return versions;
    }

    public Version current() {
        return current;
    }

    public Version newest() {
        return versions.get(versions.size() - 1);
    }

    /** The version that is on disk: at first, the one that was opened. */
    public Version saved() {
        return Objects.requireNonNull(find(savePoints.saved));
    }

    /** Whether a version is or ever was the saved one. */
    public boolean wasSaved(Version version) {
        return savePoints.wasSaved(version.id());
    }

    /** The version with an id, unless it has been joined to the next, pruned or forgotten. */
    public @Nullable Version find(long id) {
        Version found = id == current.id() ? current : versions.get(indexOf(id));
        return found.id() == id ? found : null;
    }

    /** The version {@code steps} later in the order they were made, or earlier if negative, stopping at the ends. */
    public Version later(long steps) {
        long index = indexOf(current.id());
        return versions.get(index + Math.max(-index, Math.min(steps, versions.size() - 1 - index)));
    }

    /** The version so much later than the current one, or earlier if negative. It moves if it can, however far. */
    public Version later(Duration span) {
        if (span.isZero()) {
            return current;
        }
        Version found = at(current.time() + span.toMillis());
        boolean moves = span.isNegative() ? found.id() < current.id() : found.id() > current.id();
        return moves ? found : later(span.isNegative() ? -1 : 1);
    }

    /** The newest version at a time, in milliseconds since 1970, or else the first. */
    public Version at(long time) {
        return versions.get(Math.max(0, firstIndex(version -> version.time() > time) - 1));
    }

    /** The edit that leads to the current version from any other, even one that is gone or never was here. */
    public Delta deltaFrom(Version version) {
        Version shared = nearestKept(version);
        if (shared == null) {
            return Delta.of(0, version.text().length(), current.text().length());
        }
        return version.deltaTo(shared).then(jumpTo(shared).current.deltaTo(current));
    }

    /** Whether {@link Document#graft} would still take a past. */
    public boolean awaitsPast() {
        return lineage.awaitsPast;
    }

    /** How many bytes {@link Document#appended} has added in all. */
    public long grown() {
        return lineage.grown;
    }

    boolean isModified() {
        return current.id() != savePoints.saved;
    }

    /** Whether both have the same versions saved and sealed. */
    boolean markedLike(History other) {
        return savePoints.saved == other.savePoints.saved && savePoints.sealed == other.savePoints.sealed;
    }

    long weight() {
        return weight;
    }

    History add(Change change, Selections before, Selections after, long time) {
        History longer = append(change, before, after, time);
        boolean due = lineage.addedSincePruning.addAndGet(longer.weight - weight) >= lineage.limit / 8;
        return due && longer.weight > lineage.limit ? longer.pruned() : longer;
    }

    /** Makes the newest version and its parent one step, if nothing else was made between them or marks the parent. */
    History joinNewest() {
        Version parent = current.parent();
        long size = versions.size();
        if (parent == null
                || parent.parent() == null
                || !parent.isNew()
                || savePoints.pins(parent.id())
                || savePoints.wasSaved(parent.id())
                || current.id() != newest().id()
                || parent.id() != versions.get(size - 2).id()) {
            return this;
        }
        Version joined = current.reachedFrom(
                parent.requireParent(),
                parent.delta().then(current.delta()),
                parent.selectionsBefore(),
                current.selectionsAfter());
        long lighter = weight - MemoryEstimate.of(parent) - MemoryEstimate.of(current) + MemoryEstimate.of(joined);
        return new History(versions.remove(size - 1).set(size - 2, joined), joined, null, savePoints, lighter, lineage);
    }

    /** More text at the end of the current reading's versions. O(versions), but their texts are joined lazily. */
    History extended(Text more) {
        Text appended = current.appended().concat(more);
        Map<Long, Version> extended = new LinkedHashMap<>();
        for (Version version : versions) {
            Version parent = version.parent();
            extended.put(
                    version.id(), version.after(current, appended, parent == null ? null : extended.get(parent.id())));
        }
        Deque<Version> undoneLastFirst = new ArrayDeque<>();
        for (Undone step = undone; step != null; step = step.rest) {
            undoneLastFirst.push(Objects.requireNonNull(extended.get(step.version.id())));
        }
        Undone wayBack = null;
        for (Version version : undoneLastFirst) {
            wayBack = new Undone(version, wayBack);
        }
        Version now = Objects.requireNonNull(extended.get(current.id()));
        return new History(
                Raz.from(extended.values()), now, wayBack, savePoints, weight, lineage.grownBy(more.length()));
    }

    /** Makes the newest version, which is the current one, the start of a reading. */
    History newestAsReading(boolean isAside) {
        Version read = current.asReading(isAside);
        return new History(versions.set(versions.size() - 1, read), read, null, savePoints, weight, lineage);
    }

    /** Keeps the saved text in a version of its own, which the current reading's appends do not reach. */
    History withSavedAside() {
        Version saved = saved();
        if (!saved.sharesReadingWith(current)) {
            return this;
        }
        Change none = new Change(saved.text(), saved.text(), Delta.NONE);
        History longer = jumpTo(saved)
                .append(none, Selections.START, Selections.START, saved.time())
                .newestAsReading(true);
        return longer.markSaved(longer.current).positionedAt(current, undone);
    }

    History undo() {
        Version parent = current.parent();
        return parent == null ? this : positionedAt(parent, new Undone(current, undone));
    }

    /** Goes back the way that undo came, or else to the newest child. */
    History redo() {
        Undone way = undone != null ? undone : newestWayDown();
        return way == null ? this : positionedAt(way.version, way.rest);
    }

    /** Goes to a version, or to the next that is left if it is gone. */
    History jumpTo(Version version) {
        return positionedAt(versions.get(indexOf(version.id())), null);
    }

    History seal() {
        return new History(versions, current, undone, savePoints.seal(current.id()), weight, lineage);
    }

    History markSaved(Version version) {
        if (find(version.id()) != null) {
            return new History(versions, current, undone, savePoints.save(version.id()), weight, lineage);
        }
        // What is on disk must be in the tree, so it comes back as a branch.
        History longer = reinsert(version);
        return longer.markSaved(longer.current).jumpTo(current);
    }

    /** Only the saved version and the current one. */
    History forgotten() {
        Version saved = saved();
        Version root = saved.asRoot();
        History bare =
                new History(Raz.of(root), root, null, SavePoints.savedAt(root.id()), 0, lineage.withoutAwaitedPast());
        if (!isModified()) {
            return bare;
        }
        Change unsaved = new Change(saved.text(), current.text(), saved.deltaTo(current));
        return bare.add(unsaved, Selections.START, current.selectionsAfter(), current.time());
    }

    /** Hangs these versions under the one that was opened. O(these), however long the past. */
    @SuppressWarnings("ReferenceEquality") // A past belongs to the very text that it was worked out from.
    History graft(PastVersions past) {
        if (!lineage.awaitsPast || versions.get(0).text() != past.opened.text()) {
            return this;
        }
        Map<Long, Version> moved = new HashMap<>(Map.of(Version.OPENED, past.opened));
        List<Version> ours = new ArrayList<>();
        for (Version version : versions.slice(1, versions.size())) {
            Version parent =
                    Objects.requireNonNull(moved.get(version.requireParent().id()));
            ours.add(version.reachedFrom(
                    parent, version.delta(), version.selectionsBefore(), version.selectionsAfter()));
            moved.put(version.id(), ours.get(ours.size() - 1));
        }
        return new History(
                past.versions.concat(Raz.from(ours)),
                Objects.requireNonNull(moved.get(current.id())),
                null,
                savePoints.withPointsOf(past.savePoints),
                weight + past.weight,
                lineage.withoutAwaitedPast());
    }

    private History positionedAt(Version version, @Nullable Undone wayBack) {
        return new History(versions, version, wayBack, savePoints, weight, lineage);
    }

    private History append(Change change, Selections before, Selections after, long time) {
        // Times never run backwards, though a clock may.
        long made = Math.max(time, newest().time());
        Version added = new Version(Version.nextId(), current, change.after(), change.delta(), before, after, made);
        Raz<Version> more = versions.insert(versions.size(), added);
        return new History(more, added, null, savePoints, weight + MemoryEstimate.of(added), lineage);
    }

    private History pruned() {
        lineage.addedSincePruning.set(0);
        Raz<Version> kept = HistoryPruner.of(this, savePoints, lineage.limit);
        return new History(kept, kept.get(kept.size() - 1), null, savePoints, MemoryEstimate.ofAll(kept), lineage);
    }

    /** From child to newest child down to a leaf, all at once so that a run of redos makes one pass. */
    private @Nullable Undone newestWayDown() {
        Map<Long, Undone> below = new HashMap<>();
        for (long index = versions.size() - 1, stop = indexOf(current.id()); index > stop; index--) {
            Version version = versions.get(index);
            if (!version.isAside()) {
                below.putIfAbsent(version.requireParent().id(), new Undone(version, below.remove(version.id())));
            }
        }
        return below.get(current.id());
    }

    /** Adds a copy of a version that is gone, under its nearest ancestor that is not. */
    private History reinsert(Version gone) {
        Version ancestor = nearestKept(gone);
        History below = ancestor == null ? this : jumpTo(ancestor);
        Change change = new Change(
                below.current.text(), gone.text(), below.deltaFrom(gone).inverse());
        return below.append(change, below.current.selectionsAfter(), gone.selectionsAfter(), gone.time());
    }

    /** The version itself or its nearest ancestor that this history has too, if any. */
    @SuppressWarnings("ReferenceEquality") // Other histories use the id of the opened version too, for other texts.
    private @Nullable Version nearestKept(Version version) {
        for (Version at = version; at != null; at = at.parent()) {
            Version ours = find(at.id());
            if (ours != null && ours.text() == at.text()) {
                return at;
            }
        }
        return null;
    }

    /** The index of the first version whose id is no lower, or of the last. */
    private long indexOf(long id) {
        return Math.min(firstIndex(version -> version.id() >= id), versions.size() - 1);
    }

    private long firstIndex(Predicate<Version> reached) {
        return BinarySearch.first(Math.toIntExact(versions.size()), index -> reached.test(versions.get(index)));
    }
}
