package dev.raze.editor.engine.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class LexerTest {
    /** Each sample draws its «strings» and ‹comments›. */
    @TestFactory
    Stream<DynamicTest> stringsAndCommentsAreWhereTheSamplesDrawThem() throws IOException {
        return samples().entrySet().stream()
                .map(sample -> DynamicTest.dynamicTest(sample.getKey(), () -> {
                    for (String ending : List.of("\n", "\r\n")) {
                        String drawn = sample.getValue().replace("\n", ending);
                        assertThat(draw(syntax(sample.getKey(), undrawn(drawn))))
                                .isEqualTo(drawn);
                    }
                }));
    }

    @Test
    void everyLanguageKnowsItsOwnCommentMarks() {
        for (Language language : Languages.BUILT_IN.all()) {
            Language.BlockComment block = language.blockComment();
            if (language.lineComment() != null) {
                String drawn = "a\n‹" + language.lineComment() + " b c›\nd";
                assertThat(draw(syntax(language.id(), undrawn(drawn))))
                        .as(language.id())
                        .containsPattern("‹[^›]* b c\n?›");
            }
            if (block != null) {
                String drawn = "a\n‹" + block.open() + " b\nc " + block.close() + "›\nd";
                assertThat(draw(syntax(language.id(), undrawn(drawn))))
                        .as(language.id())
                        .isEqualTo(drawn);
            }
        }
    }

    @Test
    void everyLanguageGetsThroughAnyOtherLanguagesText() throws IOException {
        String all = undrawn(String.join("\0\uDC80\r", samples().values()));
        for (Language language : Languages.BUILT_IN.all()) {
            assertThat(undrawn(draw(syntax(language.id(), all))))
                    .as(language.id())
                    .isEqualTo(all);
        }
    }

    @Test
    void afterAnyEditTheAnswersAreThoseOfAFreshStart() throws IOException {
        Random random = new Random(1);
        for (String id : List.of("shell", "perl", "javascript", "markdown", "json")) {
            String sample = undrawn(samples().get(id));
            SyntaxIndex index = SyntaxIndex.forEditor(Languages.BUILT_IN.require(id));
            Text text = Text.of(sample.repeat(6000 / sample.length())
                    + sample.replace("\n", " ").repeat(4000 / sample.length()));
            for (int round = 0; round < 40; round++) {
                long from = random.nextLong(text.length() + 1);
                int piece = random.nextInt(sample.length() - 3);
                long to = Math.min(text.length(), from + random.nextInt(3));
                text = text.replace(from, to, Text.of(sample.substring(piece, piece + random.nextInt(4))));
                assertThat(draw(index.of(text, Progress.NONE)))
                        .as("%s, round %d", id, round)
                        .isEqualTo(draw(syntax(id, text.toString())));
            }
        }
    }

    @Test
    void whereABlockEndsChangesNothing() throws IOException {
        samples().forEach((id, drawn) -> {
            Text text = Text.of(undrawn(drawn));
            Language language = Languages.BUILT_IN.require(id);
            Lexer lexer = new Lexer(text, language);
            TokenBlock whole = lexer.lex(0, text.length(), Lexer.start(language));
            Lexer.LexerState state = Lexer.start(language);
            for (long at = 0; at < text.length(); ) {
                TokenBlock block = lexer.lex(at, at + 1, state);
                for (state = block.after; at < block.to; at++) {
                    assertThat(block.tagAt(at)).as("%s at %d", id, at).isEqualTo(whole.tagAt(at));
                }
            }
        });
    }

    @Test
    void newerKeywordsAreKeywords() {
        Map.of(
                        "python",
                        "match a:",
                        "typescript",
                        "satisfies a",
                        "cpp",
                        "co_await a",
                        "rust",
                        "async a",
                        "java",
                        "sealed a")
                .forEach((id, code) ->
                        assertThat(syntax(id, code).tokenAt(0)).as(id).isEqualTo(Token.KEYWORD));
        assertThat(syntax("python", "match = 1").tokenAt(0)).isEqualTo(Token.PLAIN);
    }

    @Test
    void logsAndDiffsHaveColours() {
        Syntax log = syntax("log", "2024-01-02 03:04:05 ERROR x");
        assertThat(List.of(log.tokenAt(0), log.tokenAt(20), log.tokenAt(26)))
                .containsExactly(Token.COMMENT, Token.REMOVED, Token.PLAIN);
        Syntax diff = syntax("diff", "--- a/x\n-- a\n+b\n");
        assertThat(List.of(diff.tokenAt(0), diff.tokenAt(8), diff.tokenAt(14)))
                .containsExactly(Token.HEADING, Token.REMOVED, Token.ADDED);
    }

    static Syntax syntax(String language, String text) {
        return SyntaxIndex.forScript(Languages.BUILT_IN.require(language)).of(Text.of(text), Progress.NONE);
    }

    private static String draw(Syntax syntax) {
        StringBuilder drawn = new StringBuilder();
        Text text = syntax.text();
        for (long from = 0, to; from < text.length(); from = to) {
            to = syntax.endOfKind(from, text.length());
            String form = Map.of(SyntaxKind.STRING, "«%s»", SyntaxKind.COMMENT, "‹%s›")
                    .getOrDefault(syntax.kindAt(from), "%s");
            drawn.append(form.formatted(text.string(from, to)));
        }
        return drawn.toString();
    }

    private static String undrawn(String drawn) {
        return drawn.replaceAll("[«»‹›]", "");
    }

    private static Map<String, String> samples() throws IOException {
        Map<String, String> samples = new LinkedHashMap<>();
        String all = Files.readString(Path.of("src/test/resources/dev/raze/editor/engine/syntax/samples.txt"));
        for (String sample : all.substring("--- ".length()).split("(?m)^--- ", -1)) {
            samples.put(sample.substring(0, sample.indexOf('\n')), sample.substring(sample.indexOf('\n') + 1));
        }
        return samples;
    }
}
