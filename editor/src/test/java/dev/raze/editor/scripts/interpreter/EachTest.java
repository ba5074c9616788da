package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EachTest {
    @Test
    void eachRoundIndentsAsTheStartOfTheTextIsIndentedByThen() {
        String filler = "x".repeat(40_000) + "\n";
        Scripted.assertText(
                "a\n  b\n" + filler + "c\nc\nc\n",
                "each 'c' { indent; doc-start; replace /^  b/ \"\\tb\" }",
                "a\n\tb\n" + filler + "  c\n\tc\n\tc\n");
    }

    @Test
    void matchesAreFoundFirst() {
        assertText("aa a\n", "each 'a' { insert 'aa' }", "aaaa aa\n");
        assertText("b", "each 'a' { insert 'x' }", "b");
    }

    @Test
    void matchesKeepToTheirTextThroughEditsAnywhere() {
        assertText("a b c\n", "each /\\w/ { cut; doc-end; paste; doc-start; insert '<' }", "<<<  \nabc");
        assertText("a\nb\n", "each /^/ { duplicate-line }", "a\na\nb\nb\n");
        assertText("a a", "each 'a' { upper; select-all; delete; undo }", "A A");
    }

    @Test
    void aMatchWhoseTextIsGoneIsSkipped() {
        assertText("x x\nk\nx\nk\n", "each 'x' { delete-line }", "k\nk\n");
        assertText("1\n2\n3\n4\n", "each /^/ { insert '>'; down; delete-line }", ">1\n>3\n");
        assertText("\n\nk\n\n", "each /^$/ { delete-line }", "k\n");
    }

    @Test
    void itKeepsToTheSelectionAndGivesItBack() {
        assertEdit("a [a b a|] a", "each 'a' { insert 'xx' }", "a [xx b xx|] a");
        assertEdit("a b", "each 'a' { upper }; each 'b' { upper }", "|A B");
        assertText("(a a) a", "each /\\(.*\\)/ { each 'a' { upper } }", "(A A) a");
    }

    @Test
    void eachLineVisitsTheStartOfEachSelectedLineOrOfAll() {
        assertText("a\n\nb|\n", "each-line { insert '-' }", "-a\n-\n-b\n");
        assertText("a\r\nb", "each-line { line-end; insert ';' }", "a;\r\nb;");
        assertText("a\nb[b|]b[b\nc\n|]d\n", "each-line { insert '-' }", "a\n-bbbb\n-c\nd\n");
        assertText("", "each-line { insert '-' }", "");
    }

    @Test
    void eachLineSkipsLinesThatWereDeletedOrJoined() {
        assertText("1\n2\n3\n4\n", "each-line { down; delete-line }", "1\n3\n");
        assertText("1\n2\n3\n4\n", "each-line { join-lines }", "1 2\n3 4\n");
        assertText("1\n2\n3\n4\n5\n6\n", "each-line { join-lines; join-lines }", "1 2 3\n4 5 6\n");
    }

    @Test
    void manyMatchesSurviveEditsFarAhead() {
        assertText(
                "a\n".repeat(5000), "each 'a' { upper; doc-end; insert 'z' }", "A\n".repeat(5000) + "z".repeat(5000));
    }

    @Test
    void marksMoveAsLabelledBytesDo() {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            List<Integer> owners = new ArrayList<>();
            TrackedRanges.Builder builder = new TrackedRanges.Builder(12);
            for (int mark = 0; mark < 12; mark++) {
                random.ints(random.nextInt(3)).forEach(unused -> owners.add(-1));
                builder.add(owners.size(), owners.size() + 2);
                owners.addAll(List.of(mark, mark));
            }
            TrackedRanges marks = builder.build(owners.size());
            for (int edit = 0; edit < 8; edit++) {
                int from = random.nextInt(owners.size() + 1);
                int to = Math.min(owners.size(), from + random.nextInt(6));
                int inserted = from == to ? random.nextInt(3) : 0;
                boolean inside =
                        from > 0 && to < owners.size() && owners.get(from - 1).equals(owners.get(to));
                owners.subList(from, to).clear();
                random.ints(inserted).forEach(unused -> owners.add(from, inside ? owners.get(from - 1) : -1));
                marks.get(random.nextInt(12));
                marks.follow(Delta.of(from, to, inserted), 0);
            }
            for (int mark = 0; mark < 12; mark++) {
                int first = owners.indexOf(mark);
                assertThat(marks.get(mark))
                        .isEqualTo(first < 0 ? null : Selection.of(first, owners.lastIndexOf(mark) + 1));
            }
        }
    }
}
