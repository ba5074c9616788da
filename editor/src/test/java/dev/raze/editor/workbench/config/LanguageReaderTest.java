package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageReaderTest {
    @TempDir
    Path folder;

    @Test
    void aTableChangesABuiltInLanguageAndLeavesTheRest() throws IOException {
        Config config = load("config.toml", """
                [languages.python]
                indent-size = 2
                formatter = ""
                server = "pylsp -v"
                server-options = { plugins = { names = ["a"] } }
                """);
        Language python = config.languages().detect("a.py", Text.EMPTY);
        assertThat(config.problems()).isEmpty();
        assertThat(python.indentSize()).isEqualTo(2);
        assertThat(python.formatters()).isEmpty();
        assertThat(python.servers()).containsExactly("pylsp -v");
        assertThat(python.serverOptions()).isEqualTo(Map.of("plugins", Map.of("names", List.of("a"))));
        assertThat(python.lineComment()).isEqualTo("#");
        assertThat(Languages.BUILT_IN.require("python").indentSize()).isEqualTo(4);
    }

    @Test
    void aFileAddsALanguageThatWinsItsFiles() throws IOException {
        Config config = load("languages/Mine.toml", """
                extends = "c"
                files = ["*.H"]
                line-comment = "%%"

                [[rules.code]]
                open = "«"
                close = "»"
                token = "string"
                """);
        Language mine = config.languages().detect("a.h", Text.EMPTY);
        Syntax syntax = SyntaxIndex.forEditor(mine).of(Text.of("«a» 'b' c %% d"), Progress.NONE);
        assertThat(config.problems()).isEmpty();
        assertThat(mine.id()).isEqualTo("mine");
        assertThat(Stream.of(2, 7, 10, 15).map(syntax::kindAt))
                .containsExactly(SyntaxKind.STRING, SyntaxKind.STRING, SyntaxKind.CODE, SyntaxKind.COMMENT);
    }

    @Test
    void eachMistakeIsReportedWithItsLineAndTheRestApplies() throws IOException {
        Files.writeString(
                folder.resolve("config.toml"), "[languages.pyton]\nindent-size = 2\n[languages.go]\nindent-size = 0\n");
        Config config = load("languages/mine.toml", """
                files = "*.mine"
                extends = "mine"
                line-coment = "#"
                block-comment = "/*"
                indent-after = '('
                [rules]
                code = [
                  { match = '[', token = "string" },
                  { match = 'a', token = "strng" },
                  { open = 'b', inside = "none" },
                  { open = 'c', close = '$1' },
                  { match = 'e', token = "comment" },
                ]
                """);
        assertThat(config.problems())
                .containsExactly(
                        "config.toml:1: unknown language 'pyton' (did you mean 'python'?)",
                        "config.toml:4: 'indent-size' must be a whole number from 1 to 32",
                        "languages/mine.toml:2: 'mine' extends itself",
                        "languages/mine.toml:3: unknown key of a language 'line-coment' (did you mean 'line-comment'?)",
                        "languages/mine.toml:4: 'block-comment' must be an opening and a closing mark, as in \"/* */\"",
                        "languages/mine.toml:5: bad regex '(': unclosed group",
                        "languages/mine.toml:8: bad regex '[': unclosed character class",
                        "languages/mine.toml:9: unknown token 'strng' (did you mean 'string'?)",
                        "languages/mine.toml:10: there is no group of rules named 'none'",
                        "languages/mine.toml:11: $1 needs a group in 'open'");
        Syntax syntax =
                SyntaxIndex.forEditor(config.languages().require("mine")).of(Text.of("a b c e"), Progress.NONE);
        assertThat(syntax.kindAt(6)).isEqualTo(SyntaxKind.COMMENT);
    }

    @Test
    void aClosingMarkThatItsTextSpoilsIsReported() throws IOException {
        Config config = load("languages/mine.toml", "rules.code = [{ open = '(-?)a', close = '[$1]' }]");
        SyntaxIndex index = SyntaxIndex.forEditor(config.languages().require("mine"));
        assertThat(index.of(Text.of("a b"), Progress.NONE).kindAt(2)).isEqualTo(SyntaxKind.UNKNOWN);
        assertThat(index.problem()).isEqualTo("the rule '[]' of mine is not a regex in line 1");
    }

    @Test
    void thePagesExamplesHaveNoMistake() throws IOException {
        Matcher example =
                Pattern.compile("(?s)```toml\n(.*?)```").matcher(Files.readString(Path.of("../docs/languages.md")));
        List<String> examples = example.results().map(found -> found.group(1)).toList();
        assertThat(examples).isNotEmpty();
        for (String text : examples) {
            assertThat(load(text.startsWith("[languages") ? "config.toml" : "languages/example.toml", text)
                            .problems())
                    .isEmpty();
        }
    }

    private Config load(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve("languages"));
        Files.writeString(folder.resolve(name), text);
        return Config.load(folder.resolve("config.toml"));
    }
}
