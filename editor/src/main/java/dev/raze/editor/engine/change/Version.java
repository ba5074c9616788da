package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A node of the history tree: a pointer to a text, and the edit that led to it from its parent. */
public final class Version {
    /** The id of the version that was opened. Those of its past lie around it. */
    public static final long OPENED = 0;

    private static final long FIRST_NEW = 1L << 32;

    /** No id is given twice, not even after a rollback, so an id never comes to mean another text. */
    private static final AtomicLong NEXT_ID = new AtomicLong(FIRST_NEW);

    private final long id;
    private final @Nullable Version parent;
    private final VersionText text;
    private final Delta delta;

    /** Null for a bare cursor at the end of the only part, which is where typing has it. */
    private final @Nullable Selections before;

    private final @Nullable Selections after;
    private final long time;

    Version(long id, Version parent, Text text, Delta delta, Selections before, Selections after, long time) {
        this(id, parent, parent.text.sibling(text), delta, before, after, time);
    }

    private Version(
            long id,
            @Nullable Version parent,
            VersionText text,
            Delta delta,
            Selections before,
            Selections after,
            long time) {
        this.id = id;
        this.parent = parent;
        this.text = text;
        this.delta = delta;
        this.before = delta.size() == 1 && isCursorAt(before, delta.to(0)) ? null : before;
        this.after = delta.size() == 1 && isCursorAt(after, delta.newTo(0)) ? null : after;
        this.time = time;
    }

    static Version root(long id, Text text, long time) {
        return new Version(
                id, null, VersionText.of(id, false, text), Delta.NONE, Selections.START, Selections.START, time);
    }

    static long nextId() {
        return NEXT_ID.getAndIncrement();
    }

    /** Names this version, through pruning and grafting too. A later version has a higher id. */
    public long id() {
        return id;
    }

    public @Nullable Version parent() {
        return parent;
    }

    public Text text() {
        return text.get();
    }

    public Delta delta() {
        return delta;
    }

    /** The selections in the parent's text when the edit was made. */
    public Selections selectionsBefore() {
        return before != null ? before : Selections.at(delta.to(0));
    }

    public Selections selectionsAfter() {
        return after != null ? after : Selections.at(delta.newTo(0));
    }

    /** When it was made, in milliseconds since 1970; 0 in a script. */
    public long time() {
        return time;
    }

    /** The edit that leads from this version to another of the same tree. O(the path between them). */
    public Delta deltaTo(Version target) {
        List<Delta> path = new ArrayList<>();
        Deque<Delta> descent = new ArrayDeque<>();
        Version from = this;
        Version to = target;
        while (from.id != to.id) {
            if (from.id > to.id) {
                path.add(from.delta.inverse());
                from = from.requireParent();
            } else {
                descent.push(to.delta);
                to = to.requireParent();
            }
        }
        path.addAll(descent);
        return Delta.of(path);
    }

    /** The parent of a version that is not the root. */
    public Version requireParent() {
        return Objects.requireNonNull(parent);
    }

    /** Whether it was made since the text was opened. */
    boolean isNew() {
        return id >= FIRST_NEW;
    }

    int selectionsHeld() {
        return (before == null ? 0 : before.size() + 1) + (after == null ? 0 : after.size() + 1);
    }

    /** The same version, in another place of the tree. */
    Version reachedFrom(Version newParent, Delta way, Selections newBefore, Selections newAfter) {
        return new Version(id, newParent, text, way, newBefore, newAfter, time);
    }

    /** The same version with no past. */
    Version asRoot() {
        return new Version(id, null, text, Delta.NONE, Selections.START, Selections.START, time);
    }

    /** The same version as the start of a reading, whose appends reach no earlier version. */
    Version asReading(boolean isAside) {
        return new Version(
                id, parent, VersionText.of(id, isAside, text()), delta, selectionsBefore(), selectionsAfter(), time);
    }

    /** Whether both are edits of one reading of a file. Only such versions share what is appended. */
    public boolean sharesReadingWith(Version other) {
        return text.reading == other.text.reading;
    }

    boolean isAside() {
        return text.isAside;
    }

    /** All that has been appended to its reading. */
    Text appended() {
        return text.appended();
    }

    /** The same version after an append to the reading of {@code target}, which may not be its own. */
    Version after(Version target, Text allAppended, @Nullable Version newParent) {
        boolean gains = sharesReadingWith(target);
        long more = allAppended.length() - target.appended().length();
        Delta way = delta;
        if (parent != null && parent.sharesReadingWith(target) != gains) {
            long end = (gains ? this : parent).text().length();
            way = gains
                    ? delta.then(Delta.of(end, end, more))
                    : Delta.of(end, end + more, 0).then(delta);
        }
        VersionText whole = gains ? text.extendedTo(allAppended) : text;
        return new Version(id, newParent, whole, way, selectionsBefore(), selectionsAfter(), time);
    }

    private static boolean isCursorAt(Selections selections, long offset) {
        return selections.size() == 1
                && !selections.isScope()
                && selections.primary().head() == offset;
    }
}
