package dev.raze.editor.engine.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DocumentTest {
    private static final long SMALL_LIMIT = 200_000;

    private final Document empty = Document.of(Text.EMPTY);

    @Test
    void undoRestoresTheSelectionsAndRedoThoseAfter() {
        Document selected = Document.of(Text.of("one two")).select(Selections.of(Selection.of(7, 4)));
        Document edited = selected.apply(
                Change.on(selected.text()).replace(4, 7, Text.of("2")).build(), Selections.at(5));
        assertThat(edited.undo().selections().all()).containsExactly(Selection.of(7, 4));
        assertThat(edited.undo().redo().selections().all()).containsExactly(Selection.at(5));
    }

    @Test
    void redoAfterAJumpFollowsTheNewestChildren() {
        Document document = type(type(type(empty, "a", "b").undo(), "c", "d").undo(), "e");
        Document root = document.jumpTo(document.history().versions().get(0));
        assertThat(root.redo().redo().redo().text()).hasToString("ace");
        assertThat(document.redo()).isSameAs(document);
    }

    @Test
    void theModifiedMarkClearsOnReturningToTheSavedVersion() {
        Document typed = type(empty, "a");
        Document saved = type(typed.markSaved(typed.history().current()), "b");
        assertThat(List.of(empty, typed, saved, saved.undo(), saved.undo().undo()))
                .map(Document::isModified)
                .containsExactly(false, true, true, false, true);
    }

    @Test
    void typingJoinsStepsButNeverOneThatIsSavedOrBeingSaved() {
        Document typed = type(empty, "a");
        assertThat(type(typed, "b").joinLastSteps().undo().text()).hasToString("");
        for (Document kept :
                List.of(typed.sealed(), typed.markSaved(typed.history().current()))) {
            assertThat(type(kept, "b").joinLastSteps().undo().text()).hasToString("a");
        }
    }

    @Test
    void aVersionThatWasJoinedAwayDuringItsSaveComesBack() {
        Document typed = type(empty, "a");
        Document saved =
                type(typed, "b").joinLastSteps().markSaved(typed.history().current());
        assertThat(saved.text()).hasToString("ab");
        assertThat(saved.isModified()).isTrue();
        assertThat(saved.history().saved().text()).hasToString("a");
    }

    @Test
    void editsBecomeOneStepUnlessOneOfThemWasSaved() {
        Document first = type(empty, "a");
        assertThat(type(first, "b", "c").asOneStepSince(first).undo().text()).hasToString("a");
        Document second = type(first, "b");
        Document saved = type(second.markSaved(second.history().current()), "c");
        assertThat(saved.asOneStepSince(first).undo().isModified()).isFalse();
    }

    @Test
    void forgettingKeepsOnlyTheSavedAndTheCurrentVersion() {
        Document typed = type(empty, "a", "b");
        Document bare =
                type(typed.markSaved(typed.history().current()), "c", "d").withoutHistory();
        assertThat(bare.history().versions())
                .map(version -> version.text().toString())
                .containsExactly("ab", "abcd");
        assertThat(bare.undo().isModified()).isFalse();
    }

    @Test
    void travelByTimeGoesToTheVersionOfThatMomentAndAlwaysMoves() {
        Document document = empty;
        for (int minute : new int[] {1, 2, 10, 11}) {
            document = type(document.atTime(minute * 60_000L), minute + " ");
        }
        Version earlier = document.history().later(Durations.parse("5m").negated());
        assertThat(earlier.text()).hasToString("1 2 ");
        History back = document.jumpTo(earlier).history();
        assertThat(back.later(Durations.parse("1s")).text()).hasToString("1 2 10 ");
        assertThat(back.later(Durations.parse("1w")).text()).hasToString("1 2 10 11 ");
        assertThat(back.later(Durations.parse("1w").negated()).text()).hasToString("");
    }

    @Test
    void durationsAreSumsOfNumbersWithUnits() {
        assertThat(Durations.parse("1h30m")).hasMinutes(90);
        assertThat(Durations.parse(" 2 Days 10 sec")).hasSeconds(2 * 86_400 + 10);
        for (String wrong : List.of("", "5", "m", "5ms", "-5m", "5m x", "12345678901s", "999999999w".repeat(99))) {
            assertThatThrownBy(() -> Durations.parse(wrong))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining("5m");
        }
    }

    @Test
    void theDeltaSinceAnyStateThatIsStillHeldIsExact() {
        List<Document> held = new ArrayList<>();
        Document document = empty;
        for (int step = 0; step < 5000; step++) {
            if (step % 1500 == 0 || step == 1023 || step == 1024) {
                held.add(document);
            }
            document = type(document, "x");
        }
        System.gc();
        for (Document earlier : held) {
            long length = earlier.text().length();
            assertThat(document.deltaSince(earlier))
                    .hasToString(Delta.of(length, length, 5000 - length).toString());
        }
    }

    @Test
    void pastTheMemoryLimitOldVersionsAreThinnedAndTheRestStayRight() {
        Random random = new Random(1);
        Document document = Document.of(Text.of("start"), 0, SMALL_LIMIT);
        Map<Long, String> texts = new HashMap<>(Map.of(Version.OPENED, "start"));
        for (int step = 0; step < 5000; step++) {
            document = random.nextInt(10) == 0 ? document.undo() : type(document, step % 7 + "");
            texts.put(document.history().current().id(), document.text().toString());
            document = step == 100 ? document.markSaved(document.history().current()) : document;
            assertThat(document.history().weight()).isLessThanOrEqualTo(SMALL_LIMIT);
        }
        History history = document.history();
        assertThat(history.versions().size()).isBetween(100L, 500L);
        assertThat(history.versions().get(0).text()).hasToString("start");
        assertThat(history.saved().text().length()).isBetween(50L, 110L);
        assertThat(document.undo().text().length()).isEqualTo(document.text().length() - 1);
        for (Version version : history.versions().slice(1, history.versions().size())) {
            long shared = version.requireParent().text().length();
            assertThat(version.text()).hasToString(texts.get(version.id()));
            assertThat(version.parent())
                    .isSameAs(history.find(version.requireParent().id()));
            assertThat(version.delta())
                    .hasToString(Delta.of(shared, shared, version.text().length() - shared)
                            .toString());
        }
    }

    @Test
    void anEditWeighsMoreInALongerTextForThePathThatItCopies() {
        Text page = Text.of("line\n".repeat(200));
        Text huge = page;
        for (int doubling = 0; doubling < 20; doubling++) {
            huge = huge.concat(huge);
        }
        assertThat(type(Document.of(huge), "x").history().weight())
                .isGreaterThan(2 * type(Document.of(page), "x").history().weight());
    }

    @Test
    void theLastEditCanBeUndoneHoweverHeavyItIs() {
        String heavy = "x".repeat((int) SMALL_LIMIT * 2);
        Document document = type(Document.of(Text.EMPTY, 0, SMALL_LIMIT), "a", heavy, heavy, "b");
        assertThat(document.undo().undo().undo().text()).hasToString("a");
    }

    private static Document type(Document document, String... words) {
        for (String word : words) {
            long end = document.text().length();
            Change change =
                    Change.on(document.text()).replace(end, end, Text.of(word)).build();
            document = document.apply(change, Selections.at(change.after().length()));
        }
        return document;
    }
}
