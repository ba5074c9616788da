package dev.raze.editor.change;

import dev.raze.editor.text.Text;
import dev.raze.raz.Raz;
import org.jspecify.annotations.Nullable;

/** Every version of a text, as an immutable tree. Editing after an undo starts a branch and loses nothing. */
public final class History {
    /** In the order they were made. */
    private final Raz<Version> versions;

    private final Version current;
    private final @Nullable Undone undone;

    /** The way back down after undoing, nearest first. */
    private record Undone(Version version, @Nullable Undone rest) {}

    private History(Raz<Version> versions, Version current, @Nullable Undone undone) {
        this.versions = versions;
        this.current = current;
        this.undone = undone;
    }

    static History of(Text text, long time) {
        Version root = new Version(0, null, text, Delta.NONE, Selections.START, Selections.START, time);
        return new History(Raz.of(root), root, null);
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

    /** The version so many later in the order they were made, or earlier if negative, stopping at the ends. */
    public Version later(long steps) {
        long index = indexOf(current);
        return versions.get(index + Math.max(-index, Math.min(steps, versions.size() - 1 - index)));
    }

    History add(Change change, Selections before, Selections after, long time) {
        Version added = new Version(newest().id() + 1, current, change.after(), change.delta(), before, after, time);
        return new History(versions.insert(versions.size(), added), added, null);
    }

    /** Makes the newest version and its parent one step, if nothing else was made between them. */
    History joinNewest() {
        Version parent = current.parent();
        long size = versions.size();
        if (parent == null
                || parent.parent() == null
                || current.id() != newest().id()
                || parent.id() != versions.get(size - 2).id()) {
            return this;
        }
        Version joined = new Version(
                current.id(),
                parent.parent(),
                current.text(),
                parent.delta().then(current.delta()),
                parent.selectionsBefore(),
                current.selectionsAfter(),
                current.time());
        return new History(versions.remove(size - 1).set(size - 2, joined), joined, null);
    }

    History undo() {
        Version parent = current.parent();
        return parent == null ? this : new History(versions, parent, new Undone(current, undone));
    }

    /** Goes back the way that undo came, or else to the newest child. */
    History redo() {
        if (undone != null) {
            return new History(versions, undone.version, undone.rest);
        }
        for (long index = versions.size() - 1; versions.get(index).id() > current.id(); index--) {
            Version parent = versions.get(index).parent();
            if (parent != null && parent.id() == current.id()) {
                return jumpTo(versions.get(index));
            }
        }
        return this;
    }

    History jumpTo(Version version) {
        return new History(versions, version, null);
    }

    private long indexOf(Version version) {
        long low = 0;
        long high = versions.size() - 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (versions.get(middle).id() < version.id()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
