package dev.raze.editor.syntax;

import org.jspecify.annotations.Nullable;

/** The colours known so far for one version of a text; immutable. */
public interface Highlights {
    Highlights NONE = new LexedLines();

    /** The tokens of a line, or null if there are none yet. */
    @Nullable
    LineTokens line(long lineNumber);
}
