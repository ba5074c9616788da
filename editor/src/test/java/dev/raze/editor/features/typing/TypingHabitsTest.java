package dev.raze.editor.features.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What keys do beyond their commands. Among the keys, a line ending is Enter and {@code \b} is Backspace. */
class TypingHabitsTest {
    @TempDir
    Path home;

    private Driver raze;

    @BeforeEach
    void open() {
        raze = Driver.open(home);
    }

    @AfterEach
    void close() {
        raze.close();
    }

    @Test
    void enterLeavesNoBlanksOnALineThatItEmpties() {
        assertKeys("f.c", "    a;|", "\n\nb", "    a;\n\n    b|");
        assertKeys("f.c", "  |  a;", "\n", "\n  |  a;");
        assertKeys("f.c", "\ta;|  \r\n", "\n\n", "\ta;\r\n\r\n\t|\r\n");
    }

    @Test
    void enterFollowsTheLanguagesRules() {
        assertKeys("f.py", "|", "if a:  # why\nreturn b\nc", "if a:  # why\n    return b\nc|");
        assertKeys("f.py", "def f(a,\n      b):|", "\nx", "def f(a,\n      b):\n    x|");
        assertKeys("f.py", "    return (\n        a\n    )|", "\nx", "    return (\n        a\n    )\nx|");
        assertKeys("f.py", "x = 1  # note:|", "\ny", "x = 1  # note:\ny|");
        assertKeys("f.yaml", "|", "a:\n- b: 1\nc:\nd", "a:\n  - b: 1\n    c:\n      d|");
        assertKeys("f.html", "<ul>|</ul>", "\n", "<ul>\n  |\n</ul>");
    }

    @Test
    void theLineAfterAStatementGoesBackToWhereThatBegan() {
        assertKeys("f.c", "|", "for (;;)\nif (f(a))\nb;\nc;", "for (;;)\n    if (f(a))\n        b;\nc;|");
        assertKeys("f.c", "|", "if (a)\n{\nb;\n}\nelse\nc;", "if (a)\n{\n    b;\n}\nelse\n    c;|");
        assertKeys("f.js", "|", "if (a) f()\nb", "if (a) f()\nb|");
        assertKeys("F.java", "a = b\n    .c()|", "\n.d();\ne", "a = b\n    .c()\n    .d();\ne|");
        assertKeys("f.go", "|", "switch {\ncase a:\nb\ndefault:\n}", "switch {\ncase a:\n\tb\ndefault:\n}|");
        assertKeys("f.sh", "|", "f() {\ncat <<E\na\nE\nb\n}", "f() {\n  cat <<E\na\nE\n  b\n}|");
        assertKeys(
                "f.yaml",
                "|",
                "a:\n- b: 1\nc: 2\n- d:\n- e\n- f",
                "a:\n  - b: 1\n    c: 2\n  - d:\n      - e\n      - f|");
    }

    @Test
    void bracketsInStringsAndCommentsDoNotCount() {
        assertKeys("F.java", "// see {|", "\nx", "// see {\nx|");
        assertKeys("F.java", "s = \"{\"|", "\nx", "s = \"{\"\nx|");
        assertKeys("F.java", "f() { // (|", "\nx", "f() { // (\n    x|");
        assertKeys("f.js", "  if (a) {\n    s = \"}\";|", "\n}", "  if (a) {\n    s = \"}\";\n  }|");
    }

    @Test
    void aClosingBracketLinesUpWithTheStartOfItsStatement() {
        assertKeys("F.java", "if (a,\n        b) |", "{\nc;", "if (a,\n        b) {\n    c;|\n}");
        assertKeys("F.java", "f(\n    a|)", "\n", "f(\n    a\n|)");
    }

    @Test
    void aWordThatOnlyStartsLikeEndKeepsItsIndentation() {
        assertKeys("f.rb", "|", "def f\nendpoint = 1\nend", "def f\n  endpoint = 1\nend|");
    }

    @Test
    void docCommentsGoOn() {
        assertKeys("F.java", "  |", "/**\nOne.\n\nTwo.\n/\nx", "  /**\n   * One.\n   *\n   * Two.\n   */\n  x|");
        assertKeys("f.rs", "|", "/// One.\nTwo.\n\bfn", "/// One.\n/// Two.\nfn|");
        assertKeys("F.java", "// one |two", "\n", "// one \n// |two");
        assertKeys("f.js", "|", "f(a,\n// b\nc)", "f(a,\n  // b\n  c)|");
        assertKeys("F.java", "x = a\n    * b|", "\n", "x = a\n    * b\n    |");
    }

    @Test
    void markdownListsGoOnUntilAnEmptyItem() {
        assertKeys("f.md", "|", "- a\nb\n\nc", "- a\n- b\n\nc|");
        assertKeys("f.md", "|", "9. a\nb", "9. a\n10. b|");
        assertKeys("f.md", "> - \\[x\\] a|", "\nb", "> - \\[x\\] a\n> - \\[ \\] b|");
        assertKeys("f.md", "|", "- a\n\tb", "- a\n  - b|");
        assertKeys("f.md", "|", "- a\n- b\n* * *\nc", "- a\n- b\n* * *\nc|");
        assertKeys("f.txt", "|", "- a\nb", "- a\nb|");
    }

    @Test
    void pairsCloseAreTypedOverAndGoTogether() {
        assertKeys("f.js", "|", "f(\"a", "f(\"a|\")");
        assertKeys("f.js", "|", "f(\"a\\\"\");", "f(\"a\\\"\");|");
        assertKeys("f.js", "|", "f(('\b\b\bx", "fx|");
        assertKeys("f.js", "f(|)", "\b", "f|");
        assertKeys("f.js", "\"a\"|\"b\"", "\b", "\"a|\"b\"");
        assertKeys("f.py", "|", "f\"a", "f\"a|\"");
        assertKeys("f.js", "a|\nb|", "(1);", "a(1);|\nb(1);|");
    }

    @Test
    void onlyAnAddedCloserIsTypedOver() {
        assertKeys("f.js", "f(g(a|)", ")", "f(g(a)|)");
    }

    @Test
    void nothingClosesBeforeAWordOrWhereItWouldBeWrong() {
        assertKeys("f.js", "|a", "(", "(|a");
        assertKeys("f.js", "|", "// :( 'tis", "// :( 'tis|");
        assertKeys("f.js", "|", "s = \"(", "s = \"(|\"");
        assertKeys("f.md", "|", "it's 'tis (so", "it's 'tis (so|)");
        assertKeys("f.md", "|", "a 5\" nail :(\nb", "a 5\" nail :(\nb|");
        assertKeys("f.js", "|", "r = /[(\"]/g;", "r = /\\[(\"\\]/g;|");
    }

    @Test
    void anOpenerWrapsASelectionUnlessThatIsAQuote() {
        assertKeys("f.js", "[ab|] [|c]", "(\"", "(\"[ab|]\") (\"[|c]\")");
        assertKeys("f.js", "['|]a", "\"", "\"|a");
    }

    @Test
    void theHabitsCanBeTurnedOff() {
        raze.run("set auto-close off; set auto-indent off");
        assertKeys("f.py", "|", "if f(\"a:\nb", "if f(\"a:\nb|");
        assertKeys("f.py", "[a|]", "(", "(|");
    }

    @Test
    void aProgramTypedWithoutItsIndentationComesOutExactly() {
        assertTypes("F.java", """
                /**
                 * It's a (small class.
                 *
                 * @see "x
                 */
                class F {
                    char[] c = {'(', '\\'', '"'};

                    int f(int[] a) {
                        if (a[0] > 0) { // :-(
                            g(() -> {
                                h("a\\\\", ")");
                            });
                        } else {
                            return k(
                                1,
                                2);
                        }
                    }
                }
                """);
        assertTypes("f.py", """
                def f(a):
                    \"""It's (here.\"""
                    try:
                        if a:
                            b = {'k': f"{a['x']}", "": ''}
                        elif r"\\(":
                            pass
                        c = 1
                    except OSError:
                        raise
                """);
        assertTypes("f.sh", """
                for f in "$(ls "$d")"; do
                  if [ "${#f}" = '\\' ]; then
                    echo it\\'s
                  else
                    echo $((1 + (2)))
                  fi
                done
                """);
        assertTypes("f.rs", """
                /// One.
                ///
                /// Two.
                // Three.
                fn f<'a>(s: &'a str) -> char {
                    '{'
                }
                """);
    }

    @Test
    void theBranchesOfASwitchLineUp() {
        assertTypes("f.py", """
                match a:
                    case 1:
                        match b:
                            case 2:
                                c
                            case 3:
                                return d
                            case _:
                                e
                """);
        assertTypes("f.js", """
                switch (a) {
                  case 1: {
                    b = {
                      default: 1,
                    };
                  }
                  case 2:
                    c();
                  case 3: d();
                  default:
                    e();
                }
                """);
        assertTypes("f.sh", """
                f() {
                  case $1 in
                    a) b ;;
                    c | d)
                      ls \\
                        -l \\
                        -a
                      ;;
                  esac
                }
                """);
        assertTypes("f.fish", "switch $a\n    case 1\n        b\n    case 2\n        c\nend");
    }

    @Test
    void tagsComeOutExactly() {
        assertTypes("f.html", """
                <head>
                  <style>
                    a {}
                  </style>
                  <a
                    href="b"
                  >
                    c
                  </a>
                </head>
                """);
        assertTypes("f.tsx", """
                f(
                  <b onClick={() => g()}>
                    <i>It's</i>
                    <br />
                  </b>
                );
                """);
        assertTypes("f.xml", "<a>\n  <![CDATA[ b ]]>\n</a>");
    }

    @Test
    void someoneWhoTypesTheMarksOfACommentGetsThemOnce() {
        assertTypes("f.js", "/**\n *\n * a\n *****/");
        assertTypes("f.js", "/**\n * a\n **/");
        assertTypes("f.rs", "//! a\n//! b\n\n/// c\n///\n/// d\nfn f() {}");
        assertTypes("f.org", "* a\n** b\nc");
        assertTypes("f.c", "//////\n//\nint a;");
    }

    @Test
    void aRecordingHoldsWhatThePairsDidAndSuitsOtherLines() {
        edit("f.js", "|a\nbbb\n").press("f7 ctrl-d");
        keys("'").press("end");
        keys(".f(1, [2").press("home down f7 f8");
        assertThat(raze.text()).isEqualTo("'a'.f(1, [2])\n'bbb'.f(1, [2])\n");
    }

    @Test
    void aRecordingGivesTheSameBytesWithNoEditor() {
        edit("f.py", "|").press("f7");
        keys("if f('a'):\nreturn [\n1]\nelse:\nx(\b").press("f7");
        String typed = raze.text();
        String script = raze.run("show-recording").text();
        assertThat(Scripted.run("", script).text().toString()).isEqualTo(typed);
    }

    @Test
    void aRecordingThatIndentsAndOutdentsSuitsAnotherLineAndDepth() {
        edit("f.py", "|\nif z:\n    y").press("f7");
        keys("if f('a'):\nreturn [1]\nelif b:\nc\nelse:\nd").press("f7 ctrl-end enter f8");
        String typed = "if f('a'):\n    return [1]\nelif b:\n    c\nelse:\n    d\n";
        assertThat(raze.text() + "\n").isEqualTo(typed + "if z:\n    y\n" + typed.indent(4));
        assertThat(raze.run("show-recording").text()).contains("insert \"if f('a'):\"\n");
    }

    @Test
    void aRecordingThatTypesOverABraceSuitsAnotherDepth() {
        edit("f.c", "    |\nb;").press("f7");
        keys("{\na;\n}").press("f7 down home f8");
        assertThat(raze.text()).isEqualTo("    {\n        a;\n    }\n{\n    a;\n}b;");
    }

    @Test
    void undoTakesBackAWordWithItsClosers() {
        edit("f.js", "|");
        assertThat(keys("let f(g(1))").press("ctrl-z").marked()).isEqualTo("let|");
    }

    @Test
    void indentationIsDetectedAtAnyWidthOrElseIsTheLanguages() {
        assertKeys("f.c", "f() {\n        a;\n}\n|", "\t", "f() {\n        a;\n}\n        |");
        assertKeys("f.c", "f(a,\n      b);\n|", "\t", "f(a,\n      b);\n    |");
        assertKeys("f.xml", "<a>\n <b>\n  <c/>\n|", "\t", "<a>\n <b>\n  <c/>\n |");
        assertKeys("f.go", "|", "\t", "\t|");
        assertKeys("f.yaml", "|", "\t", "  |");
        Scripted.assertText("|f() {\n        a;", "indent", "    f() {\n        a;");
    }

    @Test
    void tabIsATabInTabSeparatedDataWhateverTheSettings() {
        Driver.write(home, ".editorconfig", "[*]\nindent_style = space\n");
        Driver.write(home, "f.tsv", "");
        Driver.write(home, "dump.out", "a\tb\nc\td\n");
        assertThat(raze.run("open f.tsv").press("a tab").text()).isEqualTo("a\t");
        assertThat(raze.run("open dump.out").press("tab").text()).startsWith("\ta");
        assertThat(edit("f.py", "|").press("alt-t").text()).isEqualTo("\t");
    }

    @Test
    void aLevelNarrowerThanATabIsMadeOfTabsAndSpaces() {
        Driver.write(home, ".editorconfig", "[*]\nindent_style = tab\nindent_size = 4\ntab_width = 8\n");
        raze.run("open f.c");
        assertThat(keys("{\n{\n{\na\n}\n}\n}\n\t\t\t\b\bb").text())
                .isEqualTo("{\n    {\n\t{\n\t    a\n\t}\n    }\n}\n    b");
        assertThat(raze.run("indent").text()).endsWith("\n\tb");
        assertThat(raze.press("shift-tab").text()).endsWith("\n    b");
    }

    @Test
    void anEmptyFileFollowsTheProjectAsANewOneDoes() {
        Driver.write(home, ".editorconfig", "[*]\nend_of_line = crlf\ncharset = utf-8-bom\n");
        Path file = Driver.write(home, "f.c", "");
        assertThat(raze.run("open f.c").screen()).doesNotContain("[+]");
        raze.press("a enter ctrl-s");
        assertThat(file).hasBinaryContent(new byte[] {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 'a', '\r', '\n'});
    }

    @Test
    void proseWrapsAndEachBufferKeepsItsOwnChoice() {
        Buffer prose = edit("f.md", "|").editor.buffer();
        Buffer code = edit("f.c", "|").editor.buffer();
        assertThat(prose.settings().softWrap()).isTrue();
        assertThat(code.settings().softWrap()).isFalse();
        raze.press("alt-z alt-z alt-z");
        assertThat(code.settings().softWrap()).isTrue();
        assertThat(edit("g.c", "|").editor.buffer().settings().softWrap()).isFalse();
    }

    private void assertTypes(String name, String program) {
        edit(name, "|");
        keys(program.lines().map(String::stripLeading).collect(Collectors.joining("\n")));
        assertThat(raze.text()).isEqualTo(program.stripTrailing());
    }

    private void assertKeys(String name, String before, String keys, String after) {
        edit(name, before);
        assertThat(keys(keys).marked()).as("%s in %s", keys, name).isEqualTo(after);
    }

    private Driver edit(String name, String marked) {
        State state = Marked.parse(marked);
        Buffer buffer = new Buffer(name, state.text(), raze.editor.preferences.settings(), 0);
        State opened = raze.editor.executor.stateOf(buffer);
        raze.editor.executor.commit(
                buffer,
                Block.of(),
                opened.with(opened.conventions().with(state.conventions().ending())));
        buffer.setLanguage(Languages.BUILT_IN.detect(name, Text.EMPTY));
        buffer.configure(raze.editor.preferences.settings());
        raze.editor.workspace.show(buffer);
        raze.editor.executor.select(state.selections());
        return raze;
    }

    private Driver keys(String keys) {
        return raze.hurry(keys.codePoints().mapToObj(TypingHabitsTest::key).toArray(Input[]::new));
    }

    private static Key key(int codePoint) {
        return switch (codePoint) {
            case '\n' -> Key.parse("enter");
            case '\t' -> Key.parse("tab");
            case '\b' -> Key.parse("backspace");
            default -> Key.of(codePoint);
        };
    }
}
