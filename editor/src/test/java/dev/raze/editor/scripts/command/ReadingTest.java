package dev.raze.editor.scripts.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the editor asks about a text without changing it. */
class ReadingTest {
    @Test
    void indentationIsTheCommonestStep() {
        assertThat(Indentation.detectForScript(Text.of("a\r\n  b\r\n\r\n    c\r\n        d")))
                .isEqualTo("  ");
        assertThat(Indentation.detectForScript(Text.of("/*\n * a\n */\nb\n\tc")))
                .isEqualTo("\t");
        assertThat(Indentation.detectForScript(Text.of("/*\n  * a\n  */\nb"))).isEqualTo("    ");
        assertThat(Indentation.detectForScript(Text.EMPTY)).isEqualTo("    ");
    }

    @Test
    void aBracketIsPairedOnlyIfItsPartnerIsNear() {
        assertThat(Brackets.beside(plain("[a(])"), 4)).isEqualTo(new Brackets.Pair(4, 2));
        assertThat(Brackets.beside(plain("[a] "), 3)).isEqualTo(new Brackets.Pair(2, 0));
        assertThat(Brackets.beside(plain("(" + " ".repeat(100_000) + ")"), 0)).isNull();
    }

    @Test
    void wordsKnowUnicode() {
        assertThat(Words.at(Text.of("a été."), 4)).isEqualTo(Selection.of(2, 7));
        assertThat(Words.before(Text.of("a été."), 5)).isEqualTo("ét");
    }

    @Test
    void completionsComeNearestFirstWithoutTheWordBeingTyped() {
        Text typed = Marked.parse("cold, more words, cow co|at  cod co acorn").text();
        assertThat(Completions.of("co", "", List.of(typed, Text.of("comb cod cozy coy")), 5))
                .containsExactly("cow", "cod", "cold", "comb", "cozy");
    }

    @Test
    void positionsCountCharactersFromOne() {
        Text text = Text.of("a\r\n\t🍕b");
        assertThat(Position.of(text, 8, 4)).isEqualTo(new Position(2, 3));
        assertThat(new Position(2, 3).offsetIn(text, 4)).isEqualTo(8);
        assertThat(new Position(9, 0).within(text)).isEqualTo(new Position(2, 1));
    }

    private static Syntax plain(String text) {
        return SyntaxIndex.forEditor(Language.PLAIN).of(Text.of(text), Progress.NONE);
    }
}
