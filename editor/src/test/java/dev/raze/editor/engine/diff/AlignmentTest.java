package dev.raze.editor.engine.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    private static final List<String> PIECES = List.of("a\n", "b\n", "c\n", "a", "\n", "\r", "\r\n", "é");

    @Test
    void hunksAreLinesAndAMissingFinalEndingDiffers() {
        assertThat(hunks(align("a\nb\nc\n", "a\nB\nB\nc\nd\n", false)))
                .containsExactly(new Hunk(1, 2, 1, 3), new Hunk(3, 3, 4, 5));
        assertThat(hunks(align("a\nb", "a\nb\n", false))).containsExactly(new Hunk(1, 2, 1, 3));
        assertThat(hunks(align("a\r\nb\r\n", "a\nB\n", true))).containsExactly(new Hunk(1, 2, 1, 2));
        assertThat(hunks(align("", "", false))).isEmpty();
    }

    @Test
    void afterAnyEditsOfEitherSideTakingEveryHunkGivesTheOtherText() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String start = pieces(random, 30);
            boolean ignoresEndings = seed % 3 == 0;
            Alignment alignment = align(start, start, ignoresEndings);
            for (int step = 0; step < 12; step++) {
                alignment = random.nextBoolean() ? alignment.mirrored() : alignment;
                Text text = alignment.text();
                long from = random.nextLong(text.length() + 1);
                Change change = Change.on(text)
                        .replace(from, Math.min(text.length(), from + random.nextInt(6)), Text.of(pieces(random, 3)))
                        .build();
                alignment = alignment.edited(change.after(), change.delta());
                assertLawful(alignment, "seed " + seed + ", step " + step);
            }
        }
    }

    @Test
    void aLargeEditIsOneHunkUntilItIsComparedAgain() {
        Text text = Text.of(numbered("line", 20_000));
        Change change = Change.on(text)
                .replace(10, 10, Text.of("x"))
                .replace(text.length(), text.length(), Text.of("y"))
                .build();
        Alignment edited = Alignment.of(text, text, false, Progress.NONE).edited(change.after(), change.delta());
        assertThat(edited.isCoarse()).isTrue();
        assertLawful(edited, "coarse");
        assertThat(Alignment.of(change.after(), text, false, Progress.NONE).size())
                .isEqualTo(2);
    }

    @Test
    void scatteredDifferencesInLargeTextsAreExact() {
        String word = "word".repeat(100);
        String text = numbered(word, 15_000);
        String other = text.replace(" 100\n", " 100\nnew\n")
                .replace(word + " 900\n", "")
                .replace(" 2000\n", " changed\n")
                .replace(" 14990\n", " changed\n");
        assertThat(hunks(align(text, other, false)))
                .containsExactly(
                        new Hunk(101, 101, 101, 102),
                        new Hunk(900, 901, 901, 901),
                        new Hunk(2000, 2001, 2000, 2001),
                        new Hunk(14_990, 14_991, 14_990, 14_991));
    }

    @Test
    void whollyDifferentTextsGetACoarseAnswer() {
        Alignment alignment = align(numbered("one".repeat(300), 12_000), numbered("two".repeat(300), 12_000), false);
        assertThat(alignment.isCoarse()).isTrue();
        assertThat(hunks(alignment)).containsExactly(new Hunk(0, 12_000, 0, 12_000));
    }

    private static void assertLawful(Alignment alignment, String name) {
        long end = -1;
        long shift = 0;
        for (Hunk hunk : hunks(alignment)) {
            assertThat(hunk.from())
                    .as(name)
                    .isGreaterThan(end)
                    .isLessThan(alignment.text().lineCount());
            assertThat(hunk.newFrom() - hunk.from()).as(name).isEqualTo(shift);
            end = hunk.to();
            shift = hunk.newTo() - hunk.to();
        }
        assertThat(alignment.text().lineCount() + shift)
                .as(name)
                .isEqualTo(alignment.otherText().lineCount());
        if (!alignment.ignoresEndings()) {
            Text taken =
                    alignment.taking(hunks(alignment), Ending.LF, Progress.NONE).after();
            assertThat(taken.sameBytes(alignment.otherText())).as(name).isTrue();
        }
    }

    private static Alignment align(String one, String other, boolean ignoresEndings) {
        return Alignment.of(Text.of(one), Text.of(other), ignoresEndings, Progress.NONE);
    }

    private static List<Hunk> hunks(Alignment alignment) {
        return IntStream.range(0, alignment.size()).mapToObj(alignment::hunk).toList();
    }

    private static String pieces(Random random, int most) {
        return random.ints(random.nextInt(most), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static String numbered(String word, int count) {
        return IntStream.range(0, count).mapToObj(n -> word + " " + n + "\n").collect(Collectors.joining());
    }
}
