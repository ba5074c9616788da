package dev.raze.editor.engine.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextDiffTest {
    private static final List<String> PIECES = List.of("a\n", "b\n", "\n", "\r\n", "\r", "é", "è", "word ");

    @Test
    void aChangedLineIsTrimmedToWhatDiffers() {
        assertThat(edits("one\ntwo 2\nthree\nfour\n", "zero\none\ntwo 22\nthree\n"))
                .containsExactly("0:>zero\n", "9:>2", "16:four\n>");
        assertThat(edits("a\rb\rc\r", "A\rb\rC\r")).containsExactly("0:a>A", "4:c>C");
        assertThat(edits("same", "same")).isEmpty();
    }

    @Test
    void noEditSplitsACharacterOrALineEnding() {
        assertThat(edits("é\n", "è\n")).containsExactly("0:é>è");
        assertThat(edits("a\r\n", "a\n")).containsExactly("1:\r\n>\n");
    }

    @Test
    void thePlaceIsFoundAgainAfterADeletionOfManyWindows() {
        String before = blocks(0, 100_000);
        String after = blocks(0, 10) + blocks(60_000, 80_000) + "new\n" + blocks(80_000, 99_999);
        for (Delta delta : List.of(
                between(before, after).delta(), between(after, before).delta().inverse())) {
            assertThat(delta.size()).isEqualTo(3);
            assertThat(delta.insertedBytes()).isEqualTo(4);
        }
    }

    @Test
    void whenEveryLineChangesEachGetsItsOwnEdit() {
        String before = blocks(0, 5000);
        Delta delta = between(before, before.replace("\n", ";\n")).delta();
        assertThat(delta.size()).isEqualTo(15_000);
        assertThat(delta.removedBytes()).isZero();
    }

    @Test
    void linesAddedAmongRepeatedOnesStayApart() {
        Delta delta =
                between("{\nx\n}\n".repeat(5000), "{\nx\nnew\n}\n".repeat(5000)).delta();
        assertThat(delta.insertedBytes()).isEqualTo(4 * 5000);
        assertThat(delta.removedBytes()).isZero();
    }

    @Test
    void theEditsAlwaysGiveTheNewText() {
        Random random = new Random(1);
        for (int round = 0; round < 600; round++) {
            StringBuilder before = new StringBuilder();
            StringBuilder after = new StringBuilder();
            for (int run = random.nextInt(8); run > 0; run--) {
                String piece = random.ints(random.nextInt(round % 30 == 0 ? 4000 : 6), 0, PIECES.size() + round % 4)
                        .mapToObj(n -> n < PIECES.size() ? PIECES.get(n) : random.nextInt() + "\n")
                        .collect(Collectors.joining());
                before.append(random.nextInt(3) > 0 ? piece : "");
                after.append(random.nextInt(3) > 0 ? piece : "");
            }
            assertThat(between(before.toString(), after.toString()).after()).hasToString(after.toString());
        }
    }

    private static Change between(String before, String after) {
        return TextDiff.between(Text.of(before), Text.of(after), Progress.NONE);
    }

    /** Each as its offset, its old text and its new text. */
    private static List<String> edits(String before, String after) {
        Change change = between(before, after);
        Delta delta = change.delta();
        return IntStream.range(0, delta.size())
                .mapToObj(part -> delta.from(part) + ":" + change.before().string(delta.from(part), delta.to(part))
                        + ">" + change.after().string(delta.newFrom(part), delta.newTo(part)))
                .toList();
    }

    /** Two of every three lines match wherever they are compared. */
    private static String blocks(int from, int to) {
        return IntStream.range(from, to).mapToObj(n -> "{\n" + n + "\n}\n").collect(Collectors.joining());
    }
}
