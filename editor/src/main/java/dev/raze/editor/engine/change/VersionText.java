package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A version's text: what it was when the version was made, and then all that has been appended to its reading since.
 * The two are joined only when asked for, so that an append costs little in a long history.
 */
final class VersionText {
    /** The id of the version that was read from a file, and of which this text is an edit. Appends stay within it. */
    final long reading;

    /** Whether it only records what a file holds, so that redo passes it by. */
    final boolean isAside;

    private final Text made;

    /** All that was ever appended to its reading, of which {@link #made} already takes {@link #included} bytes into account. */
    private final Text appended;

    private final long included;
    private @Nullable Text whole;

    private VersionText(long reading, boolean isAside, Text made, Text appended, long included) {
        this.reading = reading;
        this.isAside = isAside;
        this.made = made;
        this.appended = appended;
        this.included = included;
    }

    static VersionText of(long reading, boolean isAside, Text text) {
        return new VersionText(reading, isAside, text, Text.EMPTY, 0);
    }

    /** The text of an edit of this one. */
    VersionText sibling(Text text) {
        return new VersionText(reading, false, text, appended, appended.length());
    }

    VersionText extendedTo(Text allAppended) {
        return new VersionText(reading, isAside, made, allAppended, included);
    }

    Text appended() {
        return appended;
    }

    /** Always the same object, since caches know a text by its identity. */
    synchronized Text get() {
        if (whole == null) {
            whole = included == appended.length() ? made : made.concat(appended.slice(included, appended.length()));
        }
        return whole;
    }
}
