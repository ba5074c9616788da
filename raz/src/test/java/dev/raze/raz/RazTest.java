package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The sequence as a Java value, and what it refuses. */
class RazTest {
    private final Raz<String> seq = Raz.of("z", "a", "b", "c", "y");

    private static void assertAllThrow(Class<? extends Throwable> type, ThrowingCallable... calls) {
        for (ThrowingCallable call : calls) {
            assertThatThrownBy(call).isInstanceOf(type);
        }
    }

    @Test
    void editsAtACursorLeaveTheOriginalAlone() {
        Zipper<String> at = seq.focus(4);
        assertThat(at.view(Dir.RIGHT)).isEqualTo("y");
        assertThat(at.remove(Dir.LEFT)
                        .insert(Dir.LEFT, "x")
                        .move(Dir.RIGHT)
                        .replace(Dir.LEFT, "Y")
                        .unfocus())
                .containsExactly("z", "a", "b", "x", "Y");
        assertThat(seq).hasToString("[z, a, b, c, y]");
    }

    @Test
    void aPositionOutOfRangeIsRefused() {
        assertAllThrow(
                IndexOutOfBoundsException.class,
                () -> seq.get(5),
                () -> seq.get(-1),
                () -> seq.focus(6),
                () -> seq.focus(-1),
                () -> seq.set(5, "x"),
                () -> seq.insert(6, "x"),
                () -> seq.remove(5),
                () -> seq.slice(3, 2),
                () -> seq.split(6),
                () -> seq.iterator(6, Dir.LEFT));
    }

    @Test
    void lookingPastAnEndIsRefused() {
        assertAllThrow(
                NoSuchElementException.class,
                () -> seq.focus(0).view(Dir.LEFT),
                () -> seq.focus(0).remove(Dir.LEFT),
                () -> seq.focus(5).replace(Dir.RIGHT, "x"),
                () -> seq.focus(4).move(Dir.RIGHT, 2),
                () -> seq.iterator(5, Dir.RIGHT).next(),
                () -> Raz.empty().iterator().next());
    }

    @Test
    void nullIsRefused() {
        assertAllThrow(
                NullPointerException.class,
                () -> Raz.of("a", null),
                () -> seq.insert(0, null),
                () -> seq.set(0, null),
                () -> seq.focus(2).view(null),
                () -> seq.focus(2).insert(null, "x"),
                () -> seq.iterator(2, null),
                () -> new Form<>(Packing.arrays(1), null));
    }

    @Test
    void aCapacityBelowOneIsRefused() {
        assertThatThrownBy(() -> Trees.form(0, 1)).hasMessage("a leaf must hold at least 1 element, not 0");
    }

    @Test
    void sequencesOfEqualElementsAreEqualWhateverTheirForm() {
        Raz<String> other = Trees.<String>form(2, 1).from(seq);
        assertThat(other).isEqualTo(seq).hasSameHashCodeAs(seq).hasSameHashCodeAs(List.copyOf(seq.asList()));
        assertThat(other)
                .isNotEqualTo(seq.set(4, "Y"))
                .isNotEqualTo(seq.remove(4))
                .isNotEqualTo(seq.asList());
    }

    @Test
    void concatPacksAnotherFormAnew() {
        Raz<String> both = Trees.<String>form(2, 1).from(List.of("q")).concat(seq);
        assertThat(both).containsExactly("q", "z", "a", "b", "c", "y");
        Trees.assertInvariants(both, 2);
    }

    @Test
    void theListViewReadsButDoesNotWrite() {
        List<String> list = seq.asList();
        assertThat(list).isEqualTo(List.of("z", "a", "b", "c", "y"));
        assertThat(list.subList(1, 3)).containsExactly("a", "b");
        assertThat(list.lastIndexOf("c")).isEqualTo(3);
        assertAllThrow(UnsupportedOperationException.class, () -> list.add("x"), () -> list.set(0, "x"), list::clear);
    }

    @Test
    void sizesMayPassAnIntButNotALong() {
        Raz<String> raz = seq;
        for (int i = 0; i < 60; i++) {
            raz = raz.concat(raz);
        }
        Raz<String> huge = raz;
        assertThat(huge.get(huge.size() - 2)).isEqualTo("c");
        assertThatThrownBy(huge::asList).hasMessage("a list cannot index " + (5L << 60) + " elements");
        assertAllThrow(ArithmeticException.class, () -> huge.concat(huge));
    }

    @Test
    void aParallelStreamKeepsTheOrder() {
        Raz<Integer> raz = IntStream.range(0, 10_000).boxed().parallel().collect(Raz.toRaz());
        assertThat(raz.stream().parallel().toList()).isEqualTo(Trees.range(10_000));
    }

    @Test
    void aSpliteratorHalvesWhatIsLeft() {
        Spliterator<String> second = seq.spliterator();
        second.tryAdvance(element -> assertThat(element).isEqualTo("z"));
        Spliterator<String> first = second.trySplit();
        StringBuilder read = new StringBuilder();
        first.forEachRemaining(read::append);
        second.forEachRemaining(read.append('|')::append);
        assertThat(read).hasToString("ab|cy");
    }

    @Test
    void threadsCanEditAndMeasureOneSequenceAtOnce() {
        Raz<Integer> shared = Trees.typed(Trees.form(4, 1), 5000);
        MeasureTest.Highest highest = new MeasureTest.Highest();
        assertThat(IntStream.range(0, 5000)
                        .parallel()
                        .map(i -> shared.insert(i, 5000 + i).measure(highest) - 5000))
                .isEqualTo(Trees.range(5000));
    }
}
