package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinesTest {
    @Test
    void aSelectionThatEndsInColumnOneLeavesThatLineAlone() {
        assertEdit("[a\n|]b\n", "delete-line", "|b\n");
        assertEdit("[a\n|]b\n", "duplicate-line", "a\n[a\n|]b\n");
        assertEdit("[a\n|]b\n", "indent", "[    a\n|]b\n");
        assertEdit("[c\nb\n|]a\n", "sort-lines", "[b\nc\n|]a\n");
    }

    @Test
    void aTextWithNoFinalEndingGainsNone() {
        assertEdit("a\r\nb|", "delete-line", "a|");
        assertEdit("a\r\nb|", "duplicate-line", "a\r\nb\r\nb|");
        assertEdit("a\r\nb|", "move-line-up", "b|\r\na");
        assertEdit("[a\r\n|]b", "move-line-down", "b\r\n[a|]");
        assertEdit("|b\r\nc\r\na", "sort-lines", "|a\r\nb\r\nc");
        assertEdit("|a\nb\na", "unique-lines", "|a\nb");
    }

    @Test
    void aFinalEndingStaysFinal() {
        assertEdit("a\nb|\n", "move-line-down", "a\nb|\n");
        assertEdit("a\n|", "move-line-up", "a\n|");
        assertEdit("a|\n", "join-lines", "a|\n");
        assertEdit("|a\nb\n", "reverse-lines", "|b\na\n");
    }

    @Test
    void eachLineTakesItsOwnEndingAlong() {
        assertEdit("a\r\nb|\nc\r", "move-line-up", "b|\na\r\nc\r");
        assertEdit("|c\r\nb\na\r", "sort-lines", "|a\rb\nc\r\n");
    }

    @Test
    void cursorsOnOneLineActOnItOnce() {
        assertEdit("a|b|\nc\nd|\ne", "delete-line", "|c\n|e");
        assertEdit("a|b|\nc|", "duplicate-line", "ab\na|b|\nc\nc|");
        assertEdit("a|\nb|\nc\nd|\ne\n", "move-line-down", "c\na|\nb|\ne\nd|\n");
        assertEdit("|a|\n", "indent", "    |a|\n");
    }

    @Test
    void loopsWorkToTheLastLine() {
        assertThat(Scripted.run(Marked.parse("x\nk\nx\nx"), "each /^x/ { delete-line }")
                        .text())
                .hasToString("k");
        assertEdit("a\nb\n", "repeat 2 { line-start; insert '> '; down }", "> a\n> b\n|");
    }

    @Test
    void joiningPutsOneSpaceWhereTextMeetsText() {
        assertEdit("|a  \r\n\tb\r\nc", "join-lines", "a| b\r\nc");
        assertEdit("[a\n \n\n b\nc\n|]", "join-lines", "[a b c\n|]");
        assertEdit("|\n b", "join-lines", "|b");
        assertEdit("a|\n\nb", "join-lines", "a|\nb");
    }

    @Test
    void sortingGoesByCodePointAndIsStable() {
        assertEdit("🍕\n\uffee\nb\nB\n\n", "sort-lines", "|\nB\nb\n\uffee\n🍕\n");
        assertEdit("b\na\r\na\n", "sort-lines", "|a\r\na\nb\n");
    }

    @Test
    void aSortThatSpillsGivesWhatOneInMemoryDoes() {
        Random random = new Random(1);
        LineSorter sorter = new LineSorter(2000, Progress.NONE);
        List<SortableLine> rows = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            byte[] bytes = Utf8.encode("é".repeat(random.nextInt(9)));
            rows.add(new SortableLine(bytes, List.of(Ending.values()).get(random.nextInt(4))));
            sorter.add(rows.get(i));
        }
        List<SortableLine> sorted = new ArrayList<>();
        sorter.drainTo(sorted::add);
        Collections.sort(rows);
        assertThat(sorted)
                .isEqualTo(rows)
                .map(row -> row.ending)
                .isEqualTo(rows.stream().map(row -> row.ending).toList());
    }

    @Test
    void trimTakesTheSelectedLinesOrAll() {
        assertEdit("a |\t\r\n \r\nb ", "trim", "a|\r\n\r\nb");
        assertEdit("[a|] \nb ", "trim", "[a|]\nb ");
    }

    @Test
    void indentingFollowsTheTextAndSkipsEmptyLines() {
        assertEdit("[a\n\n\tb|]", "indent", "[\ta\n\n\t\tb|]");
        assertEdit("|a", "indent; indent; indent", " ".repeat(12) + "|a");
        assertEdit("[      a\n \tb\n c\nd|]", "outdent", "[  a\nb\nc\nd|]");
    }

    @Test
    void commentsLineUpAndToggleBack() {
        assertEdit("[  a\n\n    // b|]", "comment-with '//'; toggle-comment", "[  // a\n\n  //   // b|]");
        assertEdit("[  // a\n\n  //b|]", "comment-with '//'; toggle-comment", "[  a\n\n  b|]");
        assertEdit("|a\r\n", "comment-with '<!--' '-->'; toggle-comment", "<!-- |a -->\r\n");
        assertEdit("/* |a */ ", "comment-with '/*' '*/'; toggle-comment", "|a ");
        assertEdit("  |", "comment-with '#'; toggle-comment", "  # |");
        assertEdit("|a", "toggle-comment", "# |a");
    }

    @Test
    void lineEndingsConvertsOldLinesAndNewOnes() {
        assertEdit("a\r\nb\rc|\n", "line-endings crlf; newline", "a\r\nb\r\nc\r\n|\r\n");
        assertEdit("a\n\n[\r\n|]b", "line-endings cr", "a\r\r[\r|]b");
        assertEdit("a\r\r\rb|", "line-endings lf", "a\n\n\nb|");
    }

    @Test
    void streamedEditsKeepEverySelectionInPlace() {
        String lines = "a \r\n".repeat(1500);
        String trimmed = "a\n".repeat(1500);
        assertEdit(lines + "b|c \n" + lines + "|", "trim; line-endings lf", trimmed + "b|c\n" + trimmed + "|");
        assertEdit("[" + lines + "|]b", "indent", "[" + lines.replace("a", "    a") + "|]b");
        assertEdit("[" + trimmed + "|]b", "join-lines", "[" + "a ".repeat(1499) + "a\n|]b");
    }
}
