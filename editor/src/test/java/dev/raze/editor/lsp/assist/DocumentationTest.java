package dev.raze.editor.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.Token;
import java.util.List;
import org.junit.jupiter.api.Test;

class DocumentationTest {
    @Test
    void markdownLosesItsMarksAndKeepsItsShape() {
        TextBox box = render(
                "# Title\nOne **bold**\nline of `List<T>`, a\\_b &lt; [link](x:y) <i>.\n\n---\n1. first\n   - inner\n2. second\n\n> said");
        assertThat(lines(box))
                .containsExactly(
                        "Title",
                        "",
                        "One bold line of List<T>, a_b < link <i>.",
                        "",
                        "1. first",
                        "   • inner",
                        "2. second",
                        "",
                        "│ said");
        assertThat(box.paragraphs().get(2).spans()).contains(new TextBox.Span("bold", Token.PLAIN, Style.BOLD));
    }

    @Test
    void codeIsColouredByItsLanguageOrElseByTheFiles() {
        TextBox box = render("```python\ndef é(): **\n```\n```\nfunc f()\n```");
        assertThat(lines(box)).containsExactly("def é(): **", "", "func f()");
        assertThat(box.paragraphs().stream()
                        .flatMap(line -> line.spans().stream())
                        .filter(span -> span.token() == Token.KEYWORD)
                        .map(TextBox.Span::text))
                .containsExactly("def", "func");
    }

    @Test
    void rowsBreakAtBlanksUnderTheirBulletsAndInsideLongWords() {
        assertThat(lines(render("- one two three\n\n漢字漢字漢字").wrapped(9, 9)))
                .containsExactly("• one two", "  three", "", "漢字漢字", "漢字");
    }

    private static TextBox render(String markdown) {
        return new Documentation(Languages.BUILT_IN, Languages.BUILT_IN.require("go"))
                .markdown(markdown)
                .build();
    }

    private static List<String> lines(TextBox box) {
        return box.paragraphs().stream().map(TextBox.Paragraph::text).toList();
    }
}
