package dev.raze.editor.scripts.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import org.junit.jupiter.api.Test;

class CommentsAndProseTest {
    @Test
    void theMarksAreThoseOfTheLanguageAtTheCursor() {
        assertToggles("html", "<script>\n|let a;\n</script>", "<script>\n// let a;\n</script>");
        assertToggles("html", "|<script>\n</script>", "<!-- <script> -->\n</script>");
        assertToggles("markdown", "```python\n|a\n```", "```python\n# a\n```");
        assertToggles("plain", "|a", "# a");
    }

    @Test
    void aCommentInTheLineDoesNotEndTheNewOne() {
        assertToggles("css", "|a {} /* b */", "/* a {} /\\* b *\\/ */");
        assertToggles("css", "|/* a */ b /* c */", "/* /\\* a *\\/ b /\\* c *\\/ */");
        assertToggles("css", "|a *\\/ /*/ */", "/* a *\\\\/ /\\*\\/ *\\/ */");
        assertToggles("xml", "|<a/> <!-- b -->", "<!-- <a/> <!-\\- b -\\-> -->");
    }

    @Test
    void aDocCommentIsNotCutDownToCode() {
        assertToggles("rust", "|/// a", "// /// a");
        assertToggles("shell", "|#!/bin/sh", "# #!/bin/sh");
        assertToggles("batch", "|REMOVE a", "REM REMOVE a");
        assertToggles("lisp", "|;; (a)", "(a)");
    }

    @Test
    void twiceGivesBackEvenOddSpacing() {
        assertToggles("c", "[//a\n//\n//   b\n  // c|]", "a\n\n  b\n  c");
        assertToggles("css", "|/*a*/", "a");
        assertToggles("shell", "[#   a\n#|]", "  a\n");
        assertToggles("lisp", "[;;; a\n;;\tb|]", "a\n\tb");
        assertToggles("shell", "|######", "#####");
        assertToggles("markdown", "```js\n|```", "```js\n<!-- ``` -->");
    }

    @Test
    void otherEditsAreNotTakenBack() {
        assertThat(run("c", "|// a", "delete 2; toggle-comment").text()).hasToString(" // a");
        assertThat(run("c", "|a\nb", "toggle-comment; down; toggle-comment").text())
                .hasToString("// a\n// b");
    }

    @Test
    void halfACommentIsRefused() {
        assertThatThrownBy(() -> run("c", "|a; /* b\nc */", "toggle-comment"))
                .hasMessageContaining("part of a comment");
        assertThatThrownBy(() -> run("css", "/* a\n|b\nc */", "toggle-comment"))
                .hasMessageContaining("part of a comment");
        assertToggles("c", "[a; /* b\nc */|]", "// a; /* b\n// c */");
    }

    @Test
    void reflowFillsTheParagraphAndKeepsTheCursorOnItsWord() {
        assertThat(Marked.draw(run("markdown", "# Head\r\none\r\ntwo  thr|ee four\r\n\r\nx\r\ny", "reflow 13")))
                .isEqualTo("# Head\r\none two thr|ee\r\nfour\r\n\r\nx\r\ny");
        assertReflows("plain", "漢字 漢字 漢字 unbreakable-long-word a", "漢字 漢字\n漢字\nunbreakable-long-word\na");
    }

    @Test
    void reflowKeepsTheShapeOfMarkdown() {
        assertReflows("markdown", "- one two three\n- four\n  five\n", "- one two\n  three\n- four five\n");
        assertReflows("markdown", "> one two three\n> four\n", "> one two\n> three four\n");
        assertReflows("markdown", "one two six - ten", "one two\nsix - ten");
        assertReflows("markdown", "one  \ntwo\nsix", "one  \ntwo six");
        String kept = "```\none\ntwo\n```\n```python\none\ntwo\n```\n\\| a \\|\n\\| b \\|\n\n    one\n    two\n";
        assertReflows("markdown", kept, kept.replace("\\", ""));
    }

    @Test
    void reflowFillsCommentsAndLeavesCode() {
        assertReflows(
                "rust",
                "/// one two six\n// a\n// b\nf(a,\nb); // c\n",
                "/// one two\n/// six\n// a b\nf(a,\nb); // c\n");
        assertReflows("java", "/**\n * one two three\n * @param a\n */", "/**\n * one two\n * three\n * @param a\n */");
        assertReflows("java", "/** one two three */", "/** one two\n * three */");
        assertReflows("python", "#!/bin/x\n# a\n# b\n#\n# c", "#!/bin/x\n# a b\n#\n# c");
    }

    @Test
    void reflowFillsAStringOnlyFromInside() {
        String script = "cat <<E\na\nb\nE\n";
        assertReflows("shell", script, script);
        assertThat(run("python", "'''\n|a\nb\n'''", "reflow").text()).hasToString("'''\na b\n'''");
    }

    @Test
    void anIndentedCommentKeepsItsMark() {
        assertReflows("vim", "  \" one two six", "  \" one two\n  \" six");
    }

    @Test
    void surroundKeepsTheSelection() {
        Scripted.assertEdit("[a|] [|b] |", "surround '<' '>'", "<[a|]> <[|b]> <|>");
    }

    private static void assertToggles(String language, String before, String after) {
        State once = run(language, before, "toggle-comment");
        assertThat(once.text()).hasToString(after);
        assertThat(Scripted.run(once, "toggle-comment").text())
                .hasToString(Marked.parse(before).text().toString());
    }

    private static void assertReflows(String language, String before, String after) {
        State once = run(language, before, "select-all; reflow 12");
        assertThat(once.text()).hasToString(after);
        assertThat(Scripted.run(once, "select-all; reflow 12").text()).hasToString(after);
    }

    private static State run(String language, String marked, String script) {
        State state = Marked.parse(marked);
        SyntaxIndex syntax = SyntaxIndex.forScript(Languages.BUILT_IN.require(language));
        return Scripted.run(state.with(state.conventions().with(syntax)), script);
    }
}
