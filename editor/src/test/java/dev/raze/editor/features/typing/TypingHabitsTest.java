package dev.raze.editor.features.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Input;
import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.display.terminal.Paste;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.List;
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

    @Test
    void aNestedItemGetsItsParentsWidthAndItsOwnNumber() {
        assertKeys("f.md", "|", "- a\n\tb", "- a\n  - b|");
        assertKeys("f.md", "|", "1. a\n\tb\nc\n\td", "1. a\n   1. b\n   2. c\n      1. d|");
        assertKeys("f.md", "10. a\n    1. b\n11. |", "\t", "10. a\n    1. b\n    2. |");
        assertKeys("f.md", "> - \\[x\\] a|", "\n\t", "> - \\[x\\] a\n>   - \\[ \\] |");
        assertPress("f.md", "3. a\n   1. b\n   2. |", "shift-tab", "3. a\n   1. b\n4. |");
    }

    @Test
    void argumentsLineUpUnlessTheTextDoesOtherwise() {
        assertKeys(
                "f.py", "|", "x = add(a,\ng(b,\nc),\nd)\ny", "x = add(a,\n        g(b,\n          c),\n        d)\ny|");
        assertKeys("f.c", "int f(int a,| int b)", "\n", "int f(int a,\n      |int b)");
        assertKeys("f.c", "call(a,|)", "\n", "call(a,\n     |)");
        assertKeys("F.java", "first(a,\n    b);\nsecond(c,|", "\n", "first(a,\n    b);\nsecond(c,\n    |");
        assertKeys("f.go", "call(a,|", "\n", "call(a,\n\t|");
    }

    @Test
    void anElseFindsItsOwnIf() {
        assertTypes("f.py", "if a:\n    if b:\n        c()\n    else:\n        return\nelse:\n    d()");
        assertTypes("f.py", "try:\n    with a:\n        if b:\n            c()\nexcept E:\n    d()");
        assertTypes("f.py", "if a:\n    for b in c:\n        d()\nelif e:\n    if f: g()\n    else: h()");
        assertTypes("f.c", "if (a)\n    if (b)\n        c;\n    else\n        d;\nelse\n    e;");
        assertTypes("f.c", "if (a)\n    if (b)\n        c;\nelsewhere();");
    }

    @Test
    void anAccessLabelMovesOut() {
        assertTypes("f.cpp", "class A {\npublic:\n    int a;\n\nprivate:\n    int b;\n};");
        assertKeys(
                "f.cpp",
                "class A {\n public:\n  void f() {\n    g();\n  }|",
                "\nprivate:\nb",
                "class A {\n public:\n  void f() {\n    g();\n  }\n private:\n  b|");
    }

    @Test
    void tagsCloseThemselves() {
        assertKeys("f.html", "|", "<p class=\"a>\">b<BR>c<i/>", "<p class=\"a>\">b<BR>c<i/>|</p>");
        assertKeys("f.xml", "|", "<?xml v?><a:b><br>", "<?xml v?><a:b><br>|</br></a:b>");
        assertKeys("f.vue", "|", "<ul>\n<li>\b", "<ul>\n  <li|\n</ul>");
        assertKeys("f.tsx", "|", "a = <><B c={<i>d</i>}>", "a = <><B c={<i>d</i>}>|</B></>");
        assertKeys("f.tsx", "|", "f<A>(a > b)", "f<A>(a > b)|");
        assertKeys("f.html", "|a", "<b>", "<b>|a");
        assertKeys("f.html", "|", "<!-- <b> -->", "<!-- <b> -->|");
    }

    @Test
    void aPageTypedKeyByKeyIsThatPage() {
        assertTypes("f.html", """
                <!DOCTYPE html>
                <html>
                  <script>
                    if (a < b && c > d) f("<p></p>");
                  </script>
                  <ul>
                    <li>one (1) <b>two</B>
                    <li><a href="x">it's</a>
                  </ul>
                  <div><div>a</div><!-- </div> --></div>
                </html>
                """);
        assertTypes("f.tsx", "const f = <T>(a: T) => <p>{a.map((b) => <i>{b}</i>)}</p>;");
    }

    @Test
    void movedLinesTakeTheDepthOfTheirNewPlace() {
        assertPress("f.c", "|a;\nif (b) {\n  c;\n}\n", "alt-down", "if (b) {\n  |a;\n  c;\n}\n");
        assertPress("f.c", "|a;\nif (b) {\n  c;\n}\n", "alt-down alt-down alt-down", "if (b) {\n  c;\n}\n|a;\n");
        assertPress("f.rb", "if a\n  b\nend\nc|\n", "alt-up", "if a\n  b\n  c|\nend\n");
        assertPress("f.py", "if a:\n    b|\n    c\nd\n", "alt-up", "b|\nif a:\n    c\nd\n");
        assertPress("f.py", "if a:\n    b|\n    return\nd\n", "alt-down", "if a:\n    return\n    b|\nd\n");
        assertPress("f.yaml", "a:\n- b: 1\n- c|\n", "alt-up", "a:\n- c|\n- b: 1\n");
        assertPress("Makefile", "a:\n\tb|\nc:\n\td\n", "alt-down", "a:\nc:\n\tb|\n\td\n");
        assertPress("f.txt", "  a|\nb\n", "alt-down", "b\n  a|\n");
        assertPress("f.c", "|a;\n{\n  c;\n}\n", "alt-down ctrl-z", "|a;\n{\n  c;\n}\n");
    }

    @Test
    void pastedLinesTakeTheDepthOfTheirNewPlace() {
        assertPress("f.py", "[a\nb\n|]if x:", "ctrl-x end enter ctrl-v", "if x:\n    a\n    b\n|");
        assertPress("f.c", "|a;\n{\n  b;\n}", "ctrl-x down down ctrl-v", "{\n  b;\n  a;\n|}");
        assertPress("f.js", "{\n  [a\n    .b();|]\n}\n", "ctrl-c ctrl-end ctrl-v", "{\n  a\n    .b();\n}\na\n  .b();|");
        assertPress("f.js", "[f(`\na`);\n|]{\n  b;\n}", "ctrl-x down ctrl-v", "{\n  f(`\na`);\n|  b;\n}");
        assertPress(
                "f.js", "[{\n  a,\n}|]\n{\n  b = ", "ctrl-c ctrl-end ctrl-v", "{\n  a,\n}\n{\n  b = {\n    a,\n  }|");
    }

    @Test
    void aLineThatIsCutAndPastedBackStaysAsItWas() {
        List<String> texts = List.of(
                "{\n  |a = b\n      && c;\n}\n",
                "{\n  |for (;;)\n    a;\n}\n",
                "f(a,\n      |b);\nc;\n",
                "{\n  a;\n|// b\n} else {\n");
        for (String text : texts) {
            String plain = edit("f.c", text).text();
            assertThat(raze.press("ctrl-x ctrl-v").text()).isEqualTo(plain);
        }
    }

    @Test
    void linesKeepTheirDepthInATerminalsPasteAndWithoutAutoIndent() {
        assertThat(edit("f.py", "if x:\n    |")
                        .hurry(new Paste(Utf8.encode("a\nb")))
                        .text())
                .isEqualTo("if x:\n    a\nb");
        raze.run("set auto-indent off");
        assertPress("f.c", "|a;\n{\n  c;\n}\n", "alt-down ctrl-c ctrl-v", "{\na;\n|a;\n  c;\n}\n");
        assertPress("f.c", "  a|b", "ctrl-enter c ctrl-shift-enter", "  ab\n|\nc");
    }

    @Test
    void homeAndEndGoByTheRowAndThenByTheLine() {
        edit("f.md", "|" + "word ".repeat(50) + "end");
        long rowEnd = raze.press("end").editor.buffer().text().offset();
        assertThat(rowEnd).isBetween(60L, 80L);
        assertThat(raze.press("end").marked()).endsWith("end|");
        assertThat(raze.press("shift-home").marked()).matches("(word )+\\[\\|(word )*end]");
        assertThat(raze.press("home").marked()).startsWith("|word");
    }

    @Test
    void anAltDragSelectsABox() {
        edit("f.txt", "|abcd\n\n春cd\nabcd").press("ctrl-home");
        raze.hurry(
                new Mouse(Mouse.Kind.PRESS, Mouse.LEFT, 7, top(), false, true, false),
                new Mouse(Mouse.Kind.DRAG, Mouse.LEFT, 8, top() + 3, false, true, false));
        assertThat(raze.marked()).isEqualTo("ab[c|]d\n\n春[c|]d\nab[c|]d");
    }

    private int top() {
        return raze.screen()
                .lines()
                .takeWhile(row -> !row.contains("abcd"))
                .toList()
                .size();
    }

    @Test
    void theFilesPathIsCopied() {
        Path file = Driver.write(home, "a b.txt", "");
        assertThat(raze.run("open \"a b.txt\"").press("ctrl-alt-c ctrl-v").text())
                .isEqualTo(file.toString());
    }

    @Test
    void reflowFillsDocstringsStarredCommentsAndTextWithNoBlanks() {
        assertFills("f.py", "  \"\"\"aa |bb cc dd ee\n  ff gg\"\"\"\nx", "  \"\"\"aa bb\n  cc dd ee\n  ff gg\"\"\"\nx");
        assertFills("f.py", "\"aa |bb cc dd ee ff\"", "\"aa bb cc dd ee ff\"");
        assertFills("f.c", "/* aa |bb cc dd\n * ee\n */", "/* aa bb cc\n * dd ee\n */");
        assertFills("f.md", "|春天来了花园，开\n满了「颜色」", "春天来了花\n园，开满了\n「颜色」");
        assertFills("f.md", "|春天\n来了 a\n花", "春天来了 a\n花");
        assertFills("f.md", "|가나\n다라", "가나 다라");
    }

    private void assertFills(String name, String before, String after) {
        assertThat(edit(name, before).run("reflow 12").text()).isEqualTo(after);
        assertThat(raze.run("reflow 12").text()).isEqualTo(after);
    }

    @Test
    void aNewLineStartsAboveOrBelow() {
        assertPress("f.py", "if |a:\n    b", "ctrl-enter", "if a:\n    |\n    b");
        assertPress("f.c", "{\n  a;\n}|", "ctrl-shift-enter", "{\n  a;\n  |\n}");
        assertPress("f.c", "a|\r\nb|\r\n", "alt-shift-a", "|\r\na\r\n|\r\nb\r\n");
    }

    @Test
    void wordsFollowTheLanguage() {
        assertPress("f.clj", "(a-|b a-b-c a-b)", "ctrl-d ctrl-d", "([a-b|] a-b-c [a-b|])");
        assertPress("f.css", "|top { margin-top: 0; top: 0 }", "alt-d", "[top|] { margin-top: 0; [top|]: 0 }");
        assertPress("f.c", "a-|b", "ctrl-d", "a-[b|]");
        assertPress("f.css", "a { --main-ink: 0 } --ma|", "ctrl-space", "a { --main-ink: 0 } --main-ink|");
        assertPress("f.c", "|a a a a", "ctrl-d ctrl-d alt-x", "[a|] a [a|] a");
    }

    @Test
    void aCommentAmongJsxChildrenStandsInBraces() {
        assertThat(edit("f.jsx", "a = <ul>\n  <li />\n  b|\n</ul>")
                        .press("ctrl-/ up ctrl-/")
                        .text())
                .isEqualTo("a = <ul>\n  {/* <li /> */}\n  {/* b */}\n</ul>");
        assertPress("f.tsx", "a = <ul>\n  {/* |b */}\n</ul>", "ctrl-/", "a = <ul>\n  |b\n</ul>");
        assertPress("f.jsx", "a = (\n  <|p />\n)", "ctrl-/", "a = (\n  // <|p />\n)");
        assertPress("f.jsx", "a = <p\n  b|\n/>", "ctrl-/", "a = <p\n  // b|\n/>");
    }

    @Test
    void aFoldedBlockIsOneLine() {
        String python = "def f():\n    a\n    b\n";
        assertFolded("f.py", "|" + python + "c\n", "alt-down", "c\n" + python, 1);
        assertFolded("f.py", "|" + python + "c", "down alt-up", "c\n" + python.strip(), 1);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-u", python + python + "c\n", 2);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-k", "c\n", 0);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-l delete", "c\n", 0);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-x down ctrl-v", "c\n" + python, 0);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-/", "# def f():\n#     a\n#     b\nc\n", 1);
        assertFolded("f.py", "|" + python + "c\n", "ctrl-/ ctrl-/ ctrl-enter d", python + "d\nc\n", 1);
        assertFolded(
                "f.c", "|f() {\n  a;\n}\ng() {\n  b;\n}\n", "alt-down", "g() {\n  f() {\n    a;\n  }\n  b;\n}\n", 1);
        assertFolded(
                "f.c",
                "|f()\n{\n  a;\n}\ng() {\n  b;\n}\n",
                "down down down alt-k alt-up",
                "g() {\n  b;\n}\nf()\n{\n  a;\n}\n",
                2);
        assertFolded("f.rb", "|def f\n  a\nend\nb\n", "ctrl-k", "b\n", 0);
        assertFolded("f.py", "|def f(\n    a,\n) -> T:\n    b\nc\n", "ctrl-k", "c\n", 0);
        assertFolded("f.go", "|func f(\n\ta A,\n) T {\n\tb\n}\nc\n", "ctrl-k", "c\n", 0);
    }

    private void assertFolded(String name, String before, String keys, String after, int folds) {
        assertThat(edit(name, before).press("alt-k " + keys).text()).as(keys).isEqualTo(after);
        assertThat(raze.screen().chars().filter(sign -> sign == '▸').count())
                .as(keys)
                .isEqualTo(folds);
    }

    private void assertPress(String name, String before, String keys, String after) {
        assertThat(edit(name, before).press(keys).marked())
                .as("%s in %s", keys, name)
                .isEqualTo(after);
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
