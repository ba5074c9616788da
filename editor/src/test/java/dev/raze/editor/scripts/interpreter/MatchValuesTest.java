package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MatchValuesTest {
    @Test
    void aRoundHasTheGroupsOfItsMatchAndOfThoseAroundIt() {
        assertText("|x\na=1 b=2\n", "each /(\\w)=(?<n>\\d)/ { insert $n + $1 + $line + $column }", "x\n1a21 2b26\n");
        assertText("|k:ab", "each /(?<key>\\w):(\\w+)/ { each /[ab]/ { insert $key + $0 } }", "k:kakb");
        assertText("|b", "each /(a)?b/ { insert '<' + $1 + '>' }", "<>");
    }

    @Test
    void groupsAreThoseOfTheTextThatWasSearched() {
        assertText("|abc", "each /(?<=(\\w))\\w/ { insert '-' + $1 }", "a-a-b");
    }

    @Test
    void aValueThatWasSetWins() {
        assertText("[v|] a", "let line; let n; doc-start; each /(?<n>a)/ { insert $n + $line }", "v vv");
    }

    @Test
    void aValueServesAsANumber() {
        assertText("|3x", "each /(\\d)x/ { repeat $1 { insert 'y' } }", "yyy");
        assertText("|9-4", "each /-(\\d)/ { delete; left; increment -$1 }", "5");
        assertEdit("[2|]\nabcd", "let n; goto $n:$n; select right $n", "2\na[bc|]d");
        assertFails("[x|]", "let n; left $n", "left: 'x' is not a whole number");
    }

    @Test
    void theNewFormsArePrintedAsTheyAreWritten() {
        String source = "goto $a:3\nincrement -$1\nselect left $n\nsort-lines reverse by /a/\nselect-column \"a\"\n";
        assertThat(Printer.print(Scripted.parse(source))).isEqualTo(source);
    }

    @Test
    void aScriptCanFailOnPurpose() {
        assertFails("|a\nb", "each 'b' { fail 'no ' + $0 + ' in line ' + $line }", "fail: no b in line 2");
        assertFails("|v v", "expect 1 'v'", "found 2 matches for \"v\", not 1");
        assertText("[v|] v", "expect 1 'v'; expect 0 'w'; upper", "V v");
    }
}
