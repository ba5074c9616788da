package dev.raze.editor.engine.change;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaTest {
    @Test
    void composedAndInvertedDeltasStillLeadFromOneTextToTheOther() {
        Random random = new Random(1);
        for (int round = 0; round < 1000; round++) {
            Text first = Text.of("abcdefg\nhijklmn\nopqrstu");
            Text last = first;
            List<Delta> steps = new ArrayList<>();
            for (int step = random.nextInt(5); step >= 0; step--) {
                Change change = randomChange(last, random);
                steps.add(change.delta());
                last = change.after();
            }
            Delta all = Delta.of(steps);
            assertThat(replay(first, all, last)).as("round %d", round).isEqualTo(last.toString());
            assertThat(replay(last, all.inverse(), first)).as("round %d", round).isEqualTo(first.toString());
        }
    }

    @Test
    void manyDeltasComposeAsTheyDoOneByOne() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            List<Delta> steps = new ArrayList<>();
            Delta expected = Delta.NONE;
            long at = 0;
            for (int step = 0; step < 80; step++) {
                at = Math.max(0, at + (random.nextInt(30) == 0 ? -200 : random.nextInt(16) - 5));
                steps.add(Delta.of(at, at + random.nextInt(3), random.nextInt(3)));
                expected = expected.then(steps.get(step));
            }
            assertThat(Delta.of(steps)).as("round %d", round).hasToString(expected.toString());
        }
    }

    @Test
    void coarsePartsStopAtTheEndsOfSelections() {
        Delta.Builder fine = new Delta.Builder();
        for (int at = 0; at < 100; at += 10) {
            fine.add(at, at + 1, 2);
        }
        Delta coarse = fine.build().coarsened(45, Selections.at(25));
        assertThat(coarse).hasToString("[0, 21, 24, 30, 71, 79, 80, 91, 101]");
        assertThat(coarse.mapBefore(25)).isEqualTo(fine.build().mapBefore(25));
    }

    @Test
    void aSelectionKeepsToItsText() {
        assertThat(Selection.of(2, 4).map(Delta.of(2, 2, 3))).isEqualTo(Selection.of(5, 7));
        assertThat(Selection.of(2, 4).map(Delta.of(4, 4, 3))).isEqualTo(Selection.of(2, 4));
        assertThat(Selection.of(4, 2).map(Delta.of(2, 4, 5))).isEqualTo(Selection.of(7, 2));
        assertThat(Selection.of(2, 4).map(Delta.of(1, 6, 0))).isEqualTo(Selection.at(1));
        assertThat(Selection.at(2).map(Delta.of(2, 2, 3))).isEqualTo(Selection.at(2));
    }

    private static Change randomChange(Text text, Random random) {
        Change.Builder change = Change.on(text);
        for (long at = random.nextInt(8); at <= text.length(); at += random.nextInt(8)) {
            long to = Math.min(text.length(), at + random.nextInt(3));
            change.replace(
                    at, to, Text.of(Integer.toString(random.nextInt(900) + 100).substring(random.nextInt(4))));
            at = to;
        }
        return change.build();
    }

    private static String replay(Text before, Delta delta, Text after) {
        Change.Builder change = Change.on(before);
        for (int part = 0; part < delta.size(); part++) {
            change.replace(delta.from(part), delta.to(part), after.slice(delta.newFrom(part), delta.newTo(part)));
        }
        return change.build().after().toString();
    }
}
