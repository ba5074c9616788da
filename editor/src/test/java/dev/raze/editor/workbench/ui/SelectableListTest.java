package dev.raze.editor.workbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SelectableListTest {
    private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e", "f");

    @Test
    void theViewFollowsTheChoiceAndTheChoiceFollowsTheView() {
        SelectableList<String> list = new SelectableList<>();
        list.show(LETTERS, 4);
        list.fit(3);
        assertThat(list.top()).isEqualTo(2);
        assertThat(list.scroll(-9)).isTrue();
        assertThat(list.chosen()).isEqualTo("c");
        assertThat(list.scroll(-1)).isFalse();
    }

    @Test
    void aListThatShrinksKeepsItsViewFullAndAClickBelowItChoosesNothing() {
        SelectableList<String> list = new SelectableList<>();
        list.fit(3);
        list.show(LETTERS, 5);
        list.show(LETTERS.subList(0, 2), 5);
        assertThat(list.top()).isZero();
        assertThat(list.chooseShown(2)).isFalse();
        assertThat(list.chosen()).isEqualTo("b");
        list.show(List.of(), 1);
        assertThat(list.chosen()).isNull();
    }

    @Test
    void aViewNoTallerThanItsMarginKeepsAChoiceAtBothEnds() {
        SelectableList<String> list = new SelectableList<>() {
            @Override
            protected int margin() {
                return 1;
            }
        };
        list.fit(1);
        list.show(LETTERS, 0);
        list.scroll(99);
        assertThat(list.chosen()).isEqualTo("f");
        list.scroll(-99);
        assertThat(list.index()).isBetween(0, 1);
    }

    @Test
    void anItemTallerThanTheViewIsShownFromItsStartAndCanBeScrolledThrough() {
        SelectableList<String> list = new SelectableList<>() {
            @Override
            protected long firstRow(int item) {
                return 5L * item;
            }
        };
        list.fit(3);
        list.show(LETTERS, 1);
        assertThat(list.top()).isEqualTo(5);
        list.scroll(2);
        list.fit(3);
        assertThat(list.top()).isEqualTo(7);
        assertThat(list.chosen()).isEqualTo("b");
    }
}
