package dev.raze.editor.features.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.edits.FilePatch;
import dev.raze.editor.storage.edits.LineEdit;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.raz.Dir;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ChangeSplitterTest {
    private static final String[] PIECES = {"a", "b", "é", " ", "\n", "\n", "\r\n", "\r", "line\n"};

    @Test
    void matchesOnNeighbouringLinesAreSeparateAndThoseOnOneLineAreNot() {
        assertThat(changes(edit("a a\na\nb\n", 0, 1, "x", 2, 3, "x", 4, 5, "x")))
                .containsExactly("1: a a\n -> x x\n", "2: a\n -> x\n");
    }

    @Test
    void aRewriteOfEverythingIsCutDownToTheRunsOfLinesThatDiffer() {
        assertThat(changes(edit("a\nb\nc\nd\ne\n", 0, 10, "A\nB\nc\nd\nE\n")))
                .containsExactly("1: a\nb\n -> A\nB\n", "5: e\n -> E\n");
    }

    @Test
    void wholeLinesComeAndGoWithoutTheirNeighbours() {
        assertThat(changes(edit("a\nb\nc\n", 1, 1, "\nnew", 4, 6, ""))).containsExactly("2:  -> new\n", "3: c\n -> ");
    }

    @Test
    void theLastChangeOfAFileTakesInThoseBeyondTheLimit() {
        int lines = ChangeSplitter.MOST_CHANGES + 50;
        Delta.Builder delta = new Delta.Builder();
        for (int line = 0; line < lines; line++) {
            delta.add(2L * line, 2L * line + 1, 1);
        }
        Change change = new Change(Text.of("a\n".repeat(lines)), Text.of("b\n".repeat(lines)), delta.build());
        FilePatch patch = patchOf(change);
        assertThat(patch.size()).isEqualTo(ChangeSplitter.MOST_CHANGES);
        assertThat(patch.edits().stream().mapToLong(LineEdit::addedLines).sum()).isEqualTo(lines);
    }

    @Test
    void allTheChangesGiveTheEditsResultAndAnyPartOfThemCanBeTakenBack() {
        Random random = new Random(16);
        for (int round = 0; round < 3000; round++) {
            Change change = randomChange(random);
            FilePatch patch = patchOf(change);
            assertThat(Objects.requireNonNull(patch.applyTo(change.before()))
                            .after()
                            .toString())
                    .isEqualTo(change.after().toString());
            FilePatch some = patch.without(BitSet.valueOf(new long[] {random.nextLong()}));
            Text result = Objects.requireNonNull(some.applyTo(change.before())).after();
            assertThat(Objects.requireNonNull(some.takeBackFrom(result)).after().toString())
                    .isEqualTo(change.before().toString());
            assertThat(some.takeBackFrom(result.concat(Text.of("x")))).isNull();

            Review review = new Review("");
            review.add(new ReviewedFile(patch, "f", "", new BitSet()));
            int height = (int) review.shown().firstRow(review.shown().size());
            assertThat(new ReviewRows(review.shown(), 20, round % 3).from(0, height, 0))
                    .hasSize(height);
        }
    }

    private static Change randomChange(Random random) {
        Text text = Text.of(randomString(random, 30));
        Change.Builder change = Change.on(text);
        for (Text at = text; ; at = at.step(Dir.RIGHT)) {
            if (random.nextInt(5) == 0) {
                long from = at.offset();
                for (int steps = random.nextInt(5); steps > 0; steps--) {
                    at = at.step(Dir.RIGHT);
                }
                change.replace(from, at.offset(), Text.of(randomString(random, 4)));
            }
            if (!at.has(Dir.RIGHT)) {
                return change.build();
            }
        }
    }

    private static String randomString(Random random, int most) {
        return random.ints(random.nextInt(most), 0, PIECES.length)
                .mapToObj(index -> PIECES[index])
                .collect(Collectors.joining());
    }

    /** Each part is a start, an end and what is put there. */
    private static Change edit(String text, Object... parts) {
        Change.Builder change = Change.on(Text.of(text));
        for (int i = 0; i < parts.length; i += 3) {
            change.replace((int) parts[i], (int) parts[i + 1], Text.of((String) parts[i + 2]));
        }
        return change.build();
    }

    private static List<String> changes(Change change) {
        FilePatch patch = patchOf(change);
        return patch.edits().stream()
                .map(edit -> (edit.line() + 1) + ": " + patch.removed(edit) + " -> " + patch.added(edit))
                .toList();
    }

    private static FilePatch patchOf(Change change) {
        ChangeSplitter split = new ChangeSplitter(change, Progress.NONE);
        Fingerprint base = Fingerprint.of(change.before());
        return new FilePatch(Path.of("f"), base, Encoding.UTF_8, Encoding.UTF_8, split.excerpts(), split.edits());
    }
}
