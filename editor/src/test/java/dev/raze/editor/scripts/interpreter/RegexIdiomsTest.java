package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What people bring from sed, perl and Python. */
class RegexIdiomsTest {
    @Test
    void aLookBehindMayBeOfAnyLength() {
        assertText("name: Zoé\nname:\tZoe\n", "replace /(?<=name:\\s+)\\w+/ 'X'", "name: X\nname:\tX\n");
        assertText("key = v v é\nkey=v", "replace /(?<=key\\s*=\\s*)v/ 'X'", "key = X v é\nkey=X");
        assertText("a=  1 b 1", "replace /(?<=(\\w+)=\\s*)1/ '$1'", "a=  a b 1");
        assertText("# 🍕 x\ny x\n", "replace /(?<!#.*)x/ 'X'", "# 🍕 x\ny X\n");
        assertText("k:\n\n v\nv", "replace /(?<=k:\\n+\\s{1,})v/ 'X'", "k:\n\n X\nv");
        for (int blanks : List.of(61, 62, 63, 64, 65, 130, 3000)) {
            String gap = " ".repeat(blanks);
            assertText("é k" + gap + "=" + gap + "v v", "replace /(?<=k *= *)v/ 'X'", "é k" + gap + "=" + gap + "X v");
        }
    }

    @Test
    void posixClassesAreSets() {
        assertText("café 9_$\t", "replace /[[:punct:][:digit:]]|[^[:ascii:]]/ ''", "caf \t");
        assertText("é_ 1-", "replace /[[:^word:]]/ ''", "é_1");
        assertText("ab-c/", "replace /[[:<:]][[:alpha:]]|[[:space:]/]/ '.'", ".b-..");
        assertText("a:b", "replace /[a:]/ ''", "b");
        assertFails("", "find /[[:alfa:]]/", "unknown class 'alfa'");
        assertFails("", "find /[:space:]/", "write [[:space:]]");
    }

    @Test
    void bracketsSlashesAndBracesNeedNoEscape() {
        assertText("a/b\\[c\\]", "replace /[/[\\]]/ '-'", "a-b-c-");
        assertText("a\\[b\\]", "replace /[][]/ '/'", "a/b/");
        assertText("a-&b", "replace /[[-]a&&]/ ''", "b");
        assertText("abc", "replace /[a-c&&[^b]]/ ''", "b");
        assertText("\\[x", "replace /\\Q[\\E/ ']/'", "]/x");
        assertText("f() {aaa}", "replace /\\) {a{,2}/ ''", "f(a}");
        assertText("${x} {{y}}", "replace /\\${\\w}|{{/ ''", " y}}");
        assertText("a {0} {1,2}", "replace /{0}|(?i){1,2}/ 'x'", "a x x");
        assertFails("", "find /a\\Kb/", "unknown escape \\K; use a look-behind");
        assertFails("", "find /\\Q....\\E\\y/", "unsupported escape");
        assertFails("", "find /[a/", "unclosed character class");
        assertFails("", "find /[a/ + $v + /]/", "cannot stand inside the [ ]");
    }

    @Test
    void groupsAndPropertiesTakeOtherToolsNames() {
        assertText("aa-ab", "replace /(?P<first_one>\\w)(?P=first_one)/ '<${first_one}>'", "<a>-ab");
        assertText("bb", "replace /(?<_x>b)\\k<_x>/ '${_x}'", "b");
        assertText("a中α", "replace /\\p{Han}|[\\p{Greek}]/ ''", "a");
        assertFails("", "find /\\p{Nope}/", "Nope");
    }

    @Test
    void dotAllSpansLines() {
        assertText("a /* x\r\n y */ b", "replace /(?s)\\/\\*.*?\\*\\// ''", "a  b");
        assertText("a \nb", "replace /(?-s)\\s+/ ''", "a\nb");
    }

    @Test
    void anIdiomThatIsPlainTextHereEarnsOneHint() {
        assertThat(hints("replace /(a)/ '$& \\1'; replace /b/ '$&\\U$0'; replace \"\\r\\n\" \"\\n\""))
                .satisfiesExactly(
                        hint -> assertThat(hint)
                                .startsWith("test:1:1: replace: $&")
                                .contains("write $0"),
                        hint -> assertThat(hint).contains("write $1"),
                        hint -> assertThat(hint).contains("{ upper }"),
                        hint -> assertThat(hint).contains("line-endings lf"));
        assertThat(hints("replace /a/ 'C:\\Users\\1 $$& $HOME'; replace 'a' '$&'"))
                .isEmpty();
        assertThat(hints("replace /\\(a\\)/ '\\1'; replace /\\r\\n/ ''"))
                .satisfiesExactly(
                        hint -> assertThat(hint).contains("( ) with no backslashes"),
                        hint -> assertThat(hint).contains("matches every line ending"));
        assertFails("", "replace /a/ \"\\U$0\"", "{ upper }");
    }

    private static List<String> hints(String script) {
        return ScriptSummary.of(Scripted.parse(script), Scripted.noMacros()).hints();
    }
}
