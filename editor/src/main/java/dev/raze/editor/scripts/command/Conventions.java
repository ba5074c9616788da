package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Ending;
import org.jspecify.annotations.Nullable;

/**
 * How a text is written. A script starts from the standard ones, so it gives the same bytes on every machine; the
 * editor fills them in from the settings.
 *
 * @param ending what new lines end with
 * @param indent one level of indentation, or null to go by the text
 * @param fillsWithTabs see {@link IndentLevel}
 * @param textWidth the column that {@code reflow} fills to
 * @param comment how a line is commented out, or null to go by the language
 * @param syntax the language, and what has been lexed of the text
 */
public record Conventions(
        Ending ending,
        int tabWidth,
        @Nullable String indent,
        boolean fillsWithTabs,
        int textWidth,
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
        return new Conventions(ending, 4, null, false, 80, null, SyntaxIndex.forScript(Language.PLAIN));
    }

    public Language language() {
        return syntax.language();
    }

    public Conventions with(Ending other) {
        return new Conventions(other, tabWidth, indent, fillsWithTabs, textWidth, comment, syntax);
    }

    public Conventions withTabWidth(int other) {
        return new Conventions(ending, other, indent, fillsWithTabs, textWidth, comment, syntax);
    }

    public Conventions withIndent(@Nullable String other) {
        return new Conventions(ending, tabWidth, other, false, textWidth, comment, syntax);
    }

    public Conventions with(IndentLevel level) {
        return new Conventions(
                ending, level.tabWidth(), level.unit(), level.fillsWithTabs(), textWidth, comment, syntax);
    }

    public Conventions withTextWidth(int other) {
        return new Conventions(ending, tabWidth, indent, fillsWithTabs, other, comment, syntax);
    }

    public Conventions withComment(@Nullable Comment other) {
        return new Conventions(ending, tabWidth, indent, fillsWithTabs, textWidth, other, syntax);
    }

    public Conventions with(SyntaxIndex other) {
        return new Conventions(ending, tabWidth, indent, fillsWithTabs, textWidth, comment, other);
    }
}
