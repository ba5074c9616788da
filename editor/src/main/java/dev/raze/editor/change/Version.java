package dev.raze.editor.change;

import dev.raze.editor.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of the history tree: a pointer to a text, and the edit that led to it from its parent. */
public final class Version {
    private final long id;
    private final @Nullable Version parent;
    private final Text text;
    private final Delta delta;
    private final Selections before;
    private final Selections after;
    private final long time;

    Version(long id, @Nullable Version parent, Text text, Delta delta, Selections before, Selections after, long time) {
        this.id = id;
        this.parent = parent;
        this.text = text;
        this.delta = delta;
        this.before = before;
        this.after = after;
        this.time = time;
    }

    /** Names this version in its history. A later version has a higher id. */
    public long id() {
        return id;
    }

    public @Nullable Version parent() {
        return parent;
    }

    public Text text() {
        return text;
    }

    public Delta delta() {
        return delta;
    }

    /** The selections in the parent's text when the edit was made. */
    public Selections selectionsBefore() {
        return before;
    }

    public Selections selectionsAfter() {
        return after;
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
                from = Objects.requireNonNull(from.parent);
            } else {
                descent.push(to.delta);
                to = Objects.requireNonNull(to.parent);
            }
        }
        path.addAll(descent);
        return Delta.of(path);
    }
}
