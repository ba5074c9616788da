package dev.raze.editor.command;

import dev.raze.editor.text.Ending;
import org.jspecify.annotations.Nullable;

/**
 * How a text is written. A script starts from the standard ones, so it gives the same bytes on every machine; the
 * editor fills them in from the settings and the language.
 *
 * @param ending what new lines end with
 * @param indent one level of indentation, or null to go by the text
 * @param comment how a line is commented out, or null if that is not known
 */
public record Conventions(
        Ending ending,
        int tabWidth,
        @Nullable String indent,
        @Nullable Comment comment) {
    /** The marks before and after a commented line; {@code close} is empty for a line comment. */
    public record Comment(String open, String close) {}

    public static Conventions standard(Ending ending) {
        return new Conventions(ending, 4, null, null);
    }

    public Conventions with(Ending other) {
        return new Conventions(other, tabWidth, indent, comment);
    }
}
