package dev.raze.editor.command;

import dev.raze.editor.syntax.Language;
import dev.raze.editor.syntax.SyntaxIndex;
import dev.raze.editor.text.Ending;
import org.jspecify.annotations.Nullable;

/**
 * How a text is written. A script starts from the standard ones, so it gives the same bytes on every machine; the
 * editor fills them in from the settings.
 *
 * @param ending what new lines end with
 * @param indent one level of indentation, or null to go by the text
 * @param comment how a line is commented out, or null to go by the language
 * @param syntax the language, and what has been lexed of the text
 */
public record Conventions(
        Ending ending,
        int tabWidth,
        @Nullable String indent,
        @Nullable Comment comment,
        SyntaxIndex syntax) {
    /** The marks before and after a commented line; {@code close} is empty for a line comment. */
    public record Comment(String open, String close) {
        /** Null for a language without comments. */
        public static @Nullable Comment of(Language language) {
            String line = language.lineComment();
            Language.BlockComment block = language.blockComment();
            return line != null
                    ? new Comment(line, "")
                    : block == null ? null : new Comment(block.open(), block.close());
        }
    }

    public static Conventions standard(Ending ending) {
        return new Conventions(ending, 4, null, null, SyntaxIndex.forScript(Language.PLAIN));
    }

    public Language language() {
        return syntax.language();
    }

    public Conventions with(Ending other) {
        return new Conventions(other, tabWidth, indent, comment, syntax);
    }

    public Conventions withTabWidth(int other) {
        return new Conventions(ending, other, indent, comment, syntax);
    }

    public Conventions withIndent(@Nullable String other) {
        return new Conventions(ending, tabWidth, other, comment, syntax);
    }

    public Conventions withComment(@Nullable Comment other) {
        return new Conventions(ending, tabWidth, indent, other, syntax);
    }

    public Conventions with(SyntaxIndex other) {
        return new Conventions(ending, tabWidth, indent, comment, other);
    }
}
