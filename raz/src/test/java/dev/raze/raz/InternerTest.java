package dev.raze.raz;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InternerTest {
    private final Interner<Integer> interner = new Interner<>();

    private static Raz<Integer> built(long seed) {
        return Trees.typed(Trees.form(4, seed), 1000);
    }

    @Test
    void equalTreesAreOneObject() {
        Raz<Integer> first = interner.intern(built(1));
        assertThat(interner.intern(built(1))).isSameAs(first);
        assertThat(interner.intern(first.set(5, -1).set(5, 5))).isSameAs(first);
        assertThat(interner.intern(first.focus(0).move(Dir.RIGHT, 700).unfocus()))
                .isSameAs(first);
    }

    @Test
    void otherElementsOrLevelsMakeAnotherTree() {
        Raz<Integer> first = interner.intern(built(1));
        assertThat(interner.intern(built(2))).isNotSameAs(first).isEqualTo(first);
        assertThat(interner.intern(first.set(5, -1)))
                .isEqualTo(first.set(5, -1))
                .isNotEqualTo(first);
    }

    @Test
    void treesThatWereBuiltApartShareAllButThePathWhereTheyDiffer() {
        Raz<Integer> first = interner.intern(built(1));
        Trees.Census census = new Trees.Census();
        census.newNodes(first);
        assertThat(census.newNodes(interner.intern(built(1).set(500, -1)))).isBetween(1, Trees.depth(first) + 1);
    }

    @Test
    void packingsAreKeptApart() {
        Raz<Integer> small = interner.intern(Trees.typed(Trees.form(4, 1), 2));
        assertThat(interner.intern(Raz.of(0, 1))).isNotSameAs(small);
    }
}
