package dev.raze.editor.engine.diff;

import static dev.raze.editor.storage.history.EditedDocument.replace;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.history.EditedDocument;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LineChangesTest {
    @Test
    void linesAreMarkedAsAddedChangedOrRemoved() {
        assertThat(gutter("a\nb\nc\nd\ne\n", "a\nB\nc\nnew\nd\n")).isEqualTo(".~.+.-");
        assertThat(gutter("a\n", "a\nb")).isEqualTo(".+");
        assertThat(gutter("a\nb", "a\n")).isEqualTo(".-");
        assertThat(gutter("a", "a\n")).isEqualTo("~.");
        assertThat(gutter("", "a\n")).isEqualTo("+.");
        assertThat(gutter("a\r\n", "a\n")).isEqualTo("~.");
        assertThat(gutter("a\nb\n", "a\nb\n")).isEqualTo("...");
    }

    @Test
    void revertingEveryHunkGivesTheSavedTextHoweverItWasReached() {
        Random random = new Random(1);
        for (int round = 0; round < 100; round++) {
            Document document = Document.of(EditedDocument.numberedLines(random.nextInt(60)));
            Text saved = document.text();
            LineChanges changes = LineChanges.NONE;
            for (int step = 0; step < 20; step++) {
                document = EditedDocument.atRandom(document, random);
                changes = changes.update(document);
                assertThat(reverted(changes, document.text()).sameBytes(saved)).isTrue();
            }
            Text copy = Text.of(document.text().bytes(0, document.text().length()));
            assertThat(reverted(LineChanges.between(saved, copy), copy).sameBytes(saved))
                    .isTrue();
        }
    }

    @Test
    void aLineThatIsTypedBackLosesItsMark() {
        Document typed = replace(Document.of(EditedDocument.numberedLines(50_000)), 70_000, 70_000, Text.of("x"));
        LineChanges changes = LineChanges.NONE.update(typed);
        long line = typed.text().lineNumber();
        assertThat(changes.hunks()).containsExactly(new Hunk(line, line + 1, line, line + 1));
        assertThat(changes.update(replace(typed, 70_000, 70_001, Text.EMPTY)).hunks())
                .isEmpty();
    }

    @Test
    void aRewrittenTextIsStillComparedLineByLine() {
        Text saved = EditedDocument.numberedLines(5000);
        Text now = Text.of(saved.toString().replace("00\n", "00!\nmore\n"));
        LineChanges changes = LineChanges.between(saved, now);
        assertThat(changes.hunks()).hasSize(49).startsWith(new Hunk(100, 101, 100, 102));
        assertThat(reverted(changes, now).sameBytes(saved)).isTrue();
        Text repeated = Text.of("a\nb\n".repeat(1000));
        assertThat(LineChanges.between(repeated, Text.of("A\nb\n".repeat(1000))).hunks())
                .hasSize(1000);
    }

    @Test
    void pastTheBudgetARangeStaysOneHunk() {
        Text saved = Text.of("a\nb\n".repeat(100_000));
        assertThat(LineChanges.between(saved, Text.of("A\nb\n".repeat(100_000))).hunks())
                .containsExactly(new Hunk(0, 199_999, 0, 199_999));
    }

    @Test
    void nextAndPreviousPassOverTheHunkAtTheCursorAndWrapAround() {
        LineChanges changes = LineChanges.between(Text.of("a\nb\nc\nd\ne\nf\n"), Text.of("a\nB\nC\nd\nf\n"));
        Hunk first = new Hunk(1, 3, 1, 3);
        Hunk second = new Hunk(4, 5, 4, 4);
        assertThat(List.of(changes.next(0), changes.next(1), changes.next(4))).containsExactly(first, second, first);
        assertThat(List.of(changes.previous(5), changes.previous(4), changes.previous(2)))
                .containsExactly(second, first, second);
        assertThat(LineChanges.NONE.next(0)).isNull();
        assertThat(LineChanges.NONE.previous(0)).isNull();
    }

    @Test
    void theDiffIsAUnifiedOne() {
        Text saved = Text.of("1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n");
        Text now = Text.of("0\n1\n2\n3\n4\n5\n6\n7\n8\n9\nten");
        LineChanges changes = LineChanges.between(saved, now);
        assertThat(changes.diff("f", "committed", changes.hunks().subList(1, 2), Progress.NONE)
                        .toString())
                .contains("(now)\n@@ -7,4 +8,4 @@\n 7\n");
        assertThat(changes.diff("a\nb", "saved", changes.hunks(), Progress.NONE))
                .hasToString("""
                --- a\\nb\t(saved)
                +++ a\\nb\t(now)
                @@ -1,3 +1,4 @@
                +0
                 1
                 2
                 3
                @@ -7,4 +8,4 @@
                 7
                 8
                 9
                -10
                +ten
                \\ No newline at end of file
                """);
    }

    /** Last hunk first, so that the offsets of the others stay right. */
    private static Text reverted(LineChanges changes, Text now) {
        Text text = now;
        for (int index = changes.hunks().size() - 1; index >= 0; index--) {
            Change change = changes.revert(changes.hunks().get(index));
            Delta delta = change.delta();
            text = text.replace(delta.from(0), delta.to(0), change.after().slice(delta.newFrom(0), delta.newTo(0)));
        }
        return text;
    }

    private static String gutter(String saved, String now) {
        LineChanges changes = LineChanges.between(Text.of(saved), Text.of(now));
        StringBuilder marks = new StringBuilder();
        for (long line = 0; line < Text.of(now).lineCount(); line++) {
            marks.append(
                    switch (changes.markAt(line)) {
                        case NONE -> '.';
                        case ADDED -> '+';
                        case CHANGED -> '~';
                        case REMOVED -> '-';
                    });
        }
        return marks.toString();
    }
}
