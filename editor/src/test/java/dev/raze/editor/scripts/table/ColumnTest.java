package dev.raze.editor.scripts.table;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ColumnTest {
    @Test
    void aFieldIsSelectedWithItsQuotes() {
        assertText(
                "|id,name\r\n1,\"a,\"\"\nb\"\r\n\r\n2,\r\n3,5\" c",
                "select-column 'name'; surround '<' '>'",
                "id,name\r\n1,<\"a,\"\"\nb\">\r\n\r\n2,<>\r\n3,<5\" c>");
        assertText("|a,b\nc,d\n", "select-column 1; upper; select-column 2; delete", "A,\nC,\n");
        assertEdit("|a,b\n", "select-column 'b'; insert 'x'", "a,b\n|");
    }

    @Test
    void theSeparatorIsFound() {
        assertText("|n;price\na;1,5\nb;2,5\n", "select-column 2; insert 'x'", "n;x\na;x\nb;x\n");
        assertText("|a\tb\n\"5 inch\tc, d\n", "select-column 'b'; upper", "a\tb\n\"5 inch\tC, D\n");
        assertText("|sep=:\na:b\nc:d\n", "select-column 'b'; upper", "sep=:\na:b\nc:D\n");
        assertText("|name\na;b\nc\n", "select-column 'name'; upper", "name\nA;B\nC\n");
        assertText("|a,b;c\n", "select-column 2 ';'; upper", "a,b;C\n");
    }

    @Test
    void caseCountsOnlyWhereItTellsHeadingsApart() {
        assertText("|ID,Name\na,b\n", "select-column 'name'; upper", "ID,Name\na,B\n");
        assertText("|N,n\na,b\n", "select-column 'n'; upper", "N,n\na,B\n");
    }

    @Test
    void aDoubledQuoteInAHeadingIsOneQuoteOfItsName() {
        assertText("|id,\"5\"\" disk\"\na,b\n", "select-column '5\" disk'; upper", "id,\"5\"\" disk\"\na,B\n");
    }

    @Test
    void aTitleIsLeftOut() {
        assertText("|People,\n,\nid,name\n1,a\n", "select-column 'name'; upper", "People,\n,\nid,name\n1,A\n");
        assertText("|People\n\nid;name\nx;a\n", "select-column 1; upper", "People\n\nID;name\nX;a\n");
        assertThat(warnings("|People\na,b\nc,d\ne\n", "select-column 2"))
                .containsExactly(
                        "test:1:1: select-column: the text down to line 1 is taken as a title, and left out",
                        "test:1:1: select-column: line 4 has no field 2, and is left out");
    }

    @Test
    void whatIsInDoubtIsNamed() {
        assertFails("|a,b;c\n", "select-column 2", "the separator may be \",\" or \";\"");
        assertFails("|id,name\n1,nme\n", "select-column 'nme'", "did you mean 'name'");
        assertFails("|a,a\n1,2\n", "select-column 'a'", "columns 1 and 2 are both named 'a'");
        assertFails("|a,b\n1,2\n1,2,3\n", "select-column 'b'", "line 3 has 3 fields and the heading has 2");
        assertFails("|a,b\n1,2,3\n", "select-column 'b'", "line 2 has 3 fields and the heading has 2");
        assertFails("|a,b\n1,\"2\n", "select-column 'b'", "line 2: a quote is never closed");
        assertFails("|a,b\n", "select-column 3", "no record has a field 3");
    }

    @Test
    void aGeneratedTableGivesBackEachColumn() {
        List<String> pieces = List.of("a", "é", ",", ";", "\t", "\"", "\n", "\r\n", " ");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String separator = String.valueOf(",;\t".charAt(seed % 3));
            int column = random.nextInt(3);
            StringBuilder table = new StringBuilder(String.join(separator, "h0", "h1", "h2"));
            List<String> wanted = new ArrayList<>();
            for (int row = random.nextInt(5); row >= 0; row--) {
                List<String> fields = new ArrayList<>();
                while (fields.size() < 3) {
                    String value = random.ints(random.nextInt(4), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
                    boolean quoted = value.contains(separator) || value.matches("(?s).*[\"\n].*");
                    fields.add(quoted ? '"' + value.replace("\"", "\"\"") + '"' : value);
                }
                table.append(seed % 2 == 0 ? "\n" : "\r\n").append(String.join(separator, fields));
                wanted.add(fields.get(column));
            }
            State state =
                    Scripted.run(State.of(Text.of(table.toString()), Ending.LF), "select-column 'h" + column + "'");
            assertThat(state.selections().all())
                    .as("seed %d", seed)
                    .map(field -> state.text().string(field.from(), field.to()))
                    .isEqualTo(wanted);
        }
    }
}
