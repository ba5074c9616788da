package dev.raze.editor.engine.change;

import dev.raze.editor.engine.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A version's text: what it was when the version was made, and then all that has been appended to the document since.
 * The two are joined only when asked for, so that an append costs little in a long history.
 */
final class VersionText {
    private final Text made;

    /** All that was ever appended to the document, of which {@link #made} already takes {@link #included} bytes into account. */
    private final Text appended;

    private final long included;
    private @Nullable Text whole;

    private VersionText(Text made, Text appended, long included) {
        this.made = made;
        this.appended = appended;
        this.included = included;
    }

    static VersionText of(Text text) {
        return new VersionText(text, Text.EMPTY, 0);
    }

    /** The text of another version of the same document. */
    VersionText sibling(Text text) {
        return new VersionText(text, appended, appended.length());
    }

    VersionText extendedTo(Text allAppended) {
        return new VersionText(made, allAppended, included);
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
