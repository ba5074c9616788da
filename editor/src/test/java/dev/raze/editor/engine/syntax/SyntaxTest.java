package dev.raze.editor.engine.syntax;

import static dev.raze.editor.engine.syntax.LexerTest.syntax;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SyntaxTest {
    @Test
    void aCursorIsInAStringBetweenItsQuotesAndInACommentToTheLinesEnd() {
        assertThat(kindsAtCursors("javascript", "a'b''' //c\n/**/")).isEqualTo("ccsscscc###c###c");
        assertThat(kindsAtCursors("javascript", "`${a}`'b")).isEqualTo("csccc" + "scss");
    }

    @Test
    void bracketsInStringsAndCommentsPairOnlyThere() {
        Syntax syntax = syntax("c", "f(\")\", /* ( */ \"(a)\", \"(\", \")\")");
        assertThat(syntax.partner(1)).isEqualTo(30);
        assertThat(syntax.partner(30)).isEqualTo(1);
        assertThat(syntax.partner(16)).isEqualTo(18);
        assertThat(List.of(syntax.partner(3), syntax.partner(10), syntax.partner(23)))
                .containsOnly(-1L);
        assertThat(syntax.enclosing(26)).isEqualTo(1);
    }

    @Test
    void anEmbeddedLanguageIsKnown() {
        Syntax syntax = syntax("markdown", "a\n```html\n<style>b</style>\n```\nc");
        assertThat(Stream.of(0, 10, 17, 31)
                        .map(offset -> syntax.languageAt(offset).id()))
                .containsExactly("markdown", "html", "css", "markdown");
    }

    @Test
    void theEditorDoesNotKnowWhatIsFarOffUntilSomeoneHasReadThatFar() {
        Text text = Text.of("/*" + "int a;\n".repeat(200_000));
        long end = text.length() - 7;
        SyntaxIndex index = SyntaxIndex.forEditor(Languages.BUILT_IN.require("c"));
        assertThat(index.of(text, Progress.NONE).kindAt(end)).isEqualTo(SyntaxKind.UNKNOWN);
        assertThat(index.of(text, Progress.NONE).tokenAt(end)).as("a guess").isEqualTo(Token.TYPE);

        assertThat(index.exact(text, Progress.NONE).kindAt(end)).isEqualTo(SyntaxKind.COMMENT);
        assertThat(index.of(text.replace(end, end, Text.of("x")), Progress.NONE).kindAt(end))
                .isEqualTo(SyntaxKind.COMMENT);
        assertThat(index.of(text.replace(0, 2, Text.EMPTY), Progress.NONE).kindAt(end))
                .isEqualTo(SyntaxKind.UNKNOWN);
    }

    @Test
    void theEndOfALongLineIsColoured() {
        Text text = Text.of("[" + "{\"key\": \"a, b\"}, ".repeat(100_000) + "\"end\"]");
        SyntaxIndex index = SyntaxIndex.forEditor(Languages.BUILT_IN.require("json"));
        index.exact(text, Progress.NONE).kindAt(text.length() - 1);
        Syntax typed = index.of(text.replace(text.length() - 1, text.length() - 1, Text.of(",12")), Progress.NONE);
        assertThat(Stream.of(-16, -4, 0).map(back -> typed.tokenAt(text.length() + back - (back == -16 ? 4 : 0))))
                .containsExactly(Token.VARIABLE, Token.STRING, Token.NUMBER);
    }

    @Test
    void aCostlyRuleIsGivenUpInTheEditorAndFailsAScript() {
        Map<String, Object> rules = Map.of("code", List.of(Map.of("match", "(.*a){30}b", "token", "string")));
        Language costly = new Languages(Map.of("costly", Map.of("rules", rules))).require("costly");
        Text text = Text.of("\n" + "a".repeat(60));
        SyntaxIndex index = SyntaxIndex.forEditor(costly);
        assertThat(index.of(text, Progress.NONE).kindAt(1)).isEqualTo(SyntaxKind.UNKNOWN);
        assertThat(index.problem()).isEqualTo("the rule '(.*a){30}b' of costly takes too long in line 2");
        assertThatThrownBy(() -> index.exact(text, Progress.NONE).kindAt(1)).isInstanceOf(Failure.class);
    }

    @Test
    void marksThatMatchNothingCannotStopTheLexer() {
        Map<String, Object> rules =
                Map.of("code", List.of(Map.of("open", "(?=a)", "close", "(?=a)", "token", "string")));
        Language empty = new Languages(Map.of("empty", Map.of("rules", rules))).require("empty");
        assertThat(SyntaxIndex.forScript(empty)
                        .of(Text.of("a a\nb"), Progress.NONE)
                        .kindAt(4))
                .isEqualTo(SyntaxKind.CODE);
    }

    /** c for code, s for a string and # for a comment, at each offset. */
    private static String kindsAtCursors(String language, String text) {
        Syntax syntax = syntax(language, text);
        StringBuilder kinds = new StringBuilder();
        for (int offset = 0; offset <= text.length(); offset++) {
            kinds.append(Map.of(SyntaxKind.CODE, 'c', SyntaxKind.STRING, 's', SyntaxKind.COMMENT, '#')
                    .get(syntax.kindAtCursor(offset)));
        }
        return kinds.toString();
    }
}
