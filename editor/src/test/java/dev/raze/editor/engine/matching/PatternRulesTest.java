package dev.raze.editor.engine.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

class PatternRulesTest {
    static String replace(String text, Query query, String with, Ending ending) {
        return Search.of(query, Text.of(text), Progress.NONE)
                .replaceAll(Selections.START, Replacement.of(query, with), ending)
                .after()
                .toString();
    }

    static void assertReplace(String text, String regex, String with, String expected) {
        assertThat(replace(text, Query.regex(regex, false), with, Ending.LF))
                .as(regex)
                .isEqualTo(expected);
    }

    @Test
    void aPatternStaysInsideOneLineUnlessItNamesALineEnding() {
        for (String regex :
                List.of("a\\sb", "a[^x]b", "a.b", "a\\vb", "a\\Db", "a\\Xb", "a\\s*b|\\\\n", "a\\sb|\\Q\\n\\E")) {
            assertReplace("a\nb", regex, "X", "a\nb");
        }
        assertReplace("a  \n\nb\t\r\n", "\\s+$", "", "a\n\nb\r\n");
        assertReplace("a\nb", "(?x) a \n \\s b # \\n", "X", "a\nb");
    }

    @Test
    void anySpellingOfALineEndingMatchesAnyEnding() {
        for (String ending : List.of(
                "\\n",
                "\n",
                "\\x0A",
                "\\x{a}",
                "\\u000a",
                "\\012",
                "\\cJ",
                "\\R",
                "[\\n]",
                "\\r?\\n",
                "\\r\\n",
                "\\N{LINE FEED (LF)}")) {
            assertReplace("a\nb a\r\nb a\rb a\fb", "a" + ending + "b", "X", "X X X a\fb");
        }
        assertThat(replace("a\r\nb a\rb", Query.literal("a\nb", false), "X", Ending.LF))
                .isEqualTo("X X");
    }

    @Test
    void aCarriageReturnAloneMatchesNothing() {
        assertReplace("a\r\nb\r", "\\r", "", "a\r\nb\r");
        assertThat(replace("a\r\nb\r", Query.literal("\r", false), "", Ending.LF))
                .isEqualTo("a\r\nb\r");
    }

    @Test
    void aNewEndingIsTheFilesOwnButAGroupKeepsItsBytes() {
        assertThat(replace("a\rb\n", Query.regex("a(\\n)b", false), "$1-\n-\r\n", Ending.CRLF))
                .isEqualTo("\r-\r\n-\r\n\n");
    }

    @Test
    void thereIsNoLineAfterTheFinalEnding() {
        assertReplace("a\n\nb\r\n", "^", ">", ">a\n>\n>b\r\n");
        assertReplace("a\n\nb", "$", ";", "a;\n;\nb;");
        assertReplace("a\n\nb\n", "\\n$", "", "a\nb\n");
        assertReplace("a\n\nb\n", "^\\n|^$", "", "a\nb\n");
        assertReplace("", "^", ">", "");
    }

    @Test
    void theEndsOfTheTextHaveTheirOwnAnchors() {
        assertReplace("a\na\n", "\\A", ">", ">a\na\n");
        assertReplace("a\na\r\n", "a\\z", "b", "a\nb\r\n");
        assertReplace("a\n\nb\n\n\n", "\\n+\\z", "\n", "a\n\nb\n");
        assertReplace("  a b\n c\n", "\\G ", "_", "__a b\n_c\n");
    }

    @Test
    void anEmptyMatchThatTouchesThePreviousOneIsSkipped() {
        assertReplace("abc\n", "b*", "X", "XaXcX\n");
        assertReplace("ab\n\n", ".*", "X", "X\nX\n");
        assertReplace("🍕\r\n", "", "-", "-🍕-\r\n");
    }

    @Test
    void onlyCrAndLfEndALine() {
        assertReplace("a\fb\u0085c\u2028d\n", "^.*$", "X", "X\n");
        assertReplace("a\u2028b\u0085\n", "(?m-d)^|$\\n?", "|", "|a\u2028b\u0085|");
    }

    @Test
    void wordsAndCaseKnowUnicode() {
        assertReplace("ÉTÉ étés été_", "(?i)\\bété\\b", "x", "x étés été_");
        assertReplace("привет, 世界", "\\w+", "x", "x, x");
        assertThat(replace("\u212aiſs ΣΑΣ", Query.literal("kiss σας", true), "x", Ending.LF))
                .isEqualTo("x");
    }

    @Test
    void anInvalidByteIsOneCharacterAndNeverHalfOfAnother() {
        assertReplace("a\udcffb", "a(.)b", "$1", "\udcff");
        assertThat(replace("é𐂩\udca9", Query.literal("\udca9", false), "x", Ending.LF))
                .isEqualTo("é𐂩x");
    }

    @Test
    void aReplacementKnowsGroupsOnlyAfterARegex() {
        assertReplace("k=v", "(?<key>\\w)=(\\w)(x)?", "$2${key}$3$12$$${0}$ $x$", "vkk2$k=v$ $x$");
        assertReplace("abcdefghijkl", "(.)".repeat(12), "${12}", "l");
        assertThat(replace("a.c abc", Query.literal("a.c", false), "$1$$", Ending.LF))
                .isEqualTo("$1$$ abc");
        Query word = Query.literal("a", false).wholeWord();
        assertThat(replace("a", word, Replacement.verbatim(word, "$1").source(), Ending.LF))
                .isEqualTo("$1");
    }

    @Test
    void aMissingGroupIsRefusedAtOnce() {
        Query query = Query.regex("(a)", false);
        for (String source : List.of("$2", "${2}", "${name}", "${}", "${99999999999}")) {
            assertThatThrownBy(() -> Replacement.of(query, source))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("no group");
        }
        assertThatThrownBy(() -> Replacement.of(query, "${1")).hasMessageContaining("no }");
    }

    @Test
    void oneMatchExpandsWithItsSurroundings() {
        Query query = Query.regex("(?<=a)(\\d+)\\b", false);
        Search search = Search.of(query, Text.of("1 a22 a3"), Progress.NONE);
        assertThat(search.expand(new Match(3, 5), Replacement.of(query, "<$1>"), Ending.LF))
                .hasToString("<22>");
        assertThatThrownBy(() -> search.expand(new Match(0, 1), Replacement.of(query, ""), Ending.LF))
                .isInstanceOf(Failure.class);
    }

    @Test
    void aWholeWordIsNotPartOfALongerOne() {
        assertThat(replace("a.b éa.b a.bc axb", Query.literal("a.b", false).wholeWord(), "X", Ending.LF))
                .isEqualTo("X éa.b a.bc axb");
        assertThat(replace("a ab abc", Query.regex("(a)|ab", false).wholeWord(), "<$1>", Ending.LF))
                .isEqualTo("<a> <> abc");
    }

    @Test
    void aQueryPrintsAsItIsWritten() {
        assertThat(Query.regex("a/b\\/\\\\/", true)).hasToString("/a\\/b\\/\\\\\\//i");
        assertThat(Query.literal("\"a\"\n", false)).hasToString("\"\\\"a\\\"\\n\"");
    }

    @Test
    void aBadRegexIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Query.regex("(a", false)).hasMessage("bad regex: unclosed group");
        assertThatThrownBy(() -> Query.regex("a\\", false)).hasMessage("bad regex: unescaped trailing backslash");
        assertThatThrownBy(() -> Query.regex("(".repeat(201) + ")".repeat(201), false))
                .hasMessageContaining("200 deep");
    }

    @Test
    void anyJumbleOfSyntaxMeansWhatItMeansToJava() {
        String[] parts =
                ("a b A 1 - & && [ [ ] ] [^ ( ( ) ) (?: (?i) (?x) (?-i) (?<n> (?= | * + ? {2} {1,} } , . # \\ \\Q \\E"
                                + " \\d \\w \\pL \\b \\1 \\k<n> \\061 \\x41 \\u0062 \\cA é ^ $ _")
                        .split(" ", -1);
        Random random = new Random(1);
        for (int round = 0; round < 20 * Integer.getInteger("rounds", 1000); round++) {
            StringBuilder jumble = new StringBuilder();
            for (int i = random.nextInt(8); i >= 0; i--) {
                jumble.append(parts[random.nextInt(parts.length)].replace('_', ' '));
            }
            String regex = jumble.toString();
            String line = round % 2 == 0 ? "aab A1-&[b] #a,^ba11" : "éab 1É\\E$}bb";
            List<MatchResult> expected;
            try {
                expected = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS)
                        .matcher(line)
                        .results()
                        .toList();
            } catch (PatternSyntaxException | NullPointerException bad) {
                // It may be another tool's syntax, but is never a crash.
                assertThat(catchThrowable(() -> replace(line, Query.regex(regex, false), "", Ending.LF)))
                        .as(regex)
                        .matches(thrown -> thrown == null || thrown instanceof Failure);
                continue;
            }
            if (regex.matches("(?s)(.*[(|)>=!:E\\s])?\\{.*|.*&\\s*&\\s*[]&].*")) {
                // A count with nothing to repeat is text here, as is an intersection with nothing.
                continue;
            }
            StringBuilder marked = new StringBuilder();
            int done = 0;
            for (MatchResult match : expected) {
                if (marked.isEmpty() || match.end() > done) {
                    marked.append(line, done, match.start()).append("<" + match.group() + ">");
                    done = match.end();
                }
            }
            assertReplace(line, regex, "<$0>", marked + line.substring(done));
        }
    }
}
