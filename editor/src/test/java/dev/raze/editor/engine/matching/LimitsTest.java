package dev.raze.editor.engine.matching;

import static dev.raze.editor.engine.matching.PatternRulesTest.assertReplace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final RegexBudget MODEST = new RegexBudget(1_000_000, 50, true, 8192, 1 << 20);

    private static Search modest(String regex, String text) {
        return new Search(Query.regex(regex, false), Text.of(text), Progress.NONE, MODEST, 1 << 10);
    }

    /** The text doubled so many times, which takes no memory. */
    private static Text doubled(String string, int times) {
        Text text = Text.of(string);
        for (int i = 0; i < times; i++) {
            text = text.concat(text);
        }
        return text;
    }

    @Test
    void aRunawayRegexIsRefusedAtTheFirstLineWhereItRunsAway() {
        String text = ("ok\n".repeat(999) + "c" + "a".repeat(80) + "bc\n").repeat(5);
        assertThatThrownBy(() -> modest("(.*a){25}c\\1", text).count(null))
                .isInstanceOf(Failure.class)
                .hasMessageStartingWith("the regex backtracks too much in line 1000;");
    }

    @Test
    void aRunawayThatReadsNothingIsRefusedToo() {
        for (String regex : List.of("$" + "(|)".repeat(60) + "\\A", "((((){999}){999}){999}){999}")) {
            assertThatThrownBy(() -> modest(regex, "\nb").count(null)).hasMessageContaining("backtracks too much");
        }
    }

    @Test
    void groupsRepeatOverLongLines() {
        assertReplace("ab".repeat(1_000_000) + "c", "(a|b)*c", "$1", "b");
        assertReplace("<" + "a\r\n".repeat(500_000) + ">", "<(?:.|\\n)*?>", "X", "X");
        assertReplace('"' + "a\\\"".repeat(20_000) + '"', "\"(?:[^\"\\\\]|\\\\.)*\"", "X", "X");
    }

    @Test
    void aRegexThatOverflowsEvenTheLargeStackIsRefused() {
        assertThatThrownBy(() -> assertReplace("ab".repeat(1_000_000), "((((a|b|cd))))*", "", ""))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("overflows the stack in line 1");
    }

    @Test
    void aMatchThatReadsTooFarIsRefused() {
        assertThatThrownBy(() -> modest("a.*", "a".repeat(2 << 20)).next(0)).hasMessageContaining("than 1 MB");
    }

    @Test
    void aLeadingRunIsNotTriedAgainFromEachOfItsCharacters() {
        assertThat(modest("\\s+$", " ".repeat(200_000) + "x ").next(0)).isEqualTo(new Match(200_001, 200_002));
        assertThat(modest("(.*)x\\d", "x1" + "x ".repeat(100_000)).count(null).total())
                .isOne();
    }

    @Test
    void markingGivesUpOnARunawayRegex() {
        Text text = Text.of("x\n" + "a".repeat(80) + "\nx\n");
        assertThat(Search.of(Query.regex("x|(.*a){25}c\\1", false), text, Progress.NONE)
                        .visible(0, text.length()))
                .containsExactly(new Match(0, 1));
    }

    @Test
    void searchesNearAnOffsetReadLittleOfAnEnormousText() {
        for (String separator : List.of(" ", "\n")) {
            Text text = doubled(("abc" + separator).repeat(8192), 18);
            long at = 5L << 30;
            for (String regex : List.of("\\w+", "abc(?=\\n| )")) {
                AtomicInteger reads = new AtomicInteger();
                Query query = Query.regex(regex, false);
                Search search = Search.of(query, text, (done, total) -> reads.incrementAndGet());
                assertThat(search.next(at - 1)).isEqualTo(new Match(at, at + 3));
                assertThat(search.previous(at)).isEqualTo(new Match(at - 4, at - 1));
                assertThat(search.visible(at + 1, at + 5))
                        .containsExactly(new Match(at, at + 3), new Match(at + 4, at + 7));
                assertThat(reads).hasValueLessThan(100);
            }
        }
    }

    @Test
    void longWorkStopsWhenAsked() {
        Text text = doubled("abc\n".repeat(8192), 20);
        for (Query query :
                List.of(Query.literal("x", false), Query.regex("\\w$", false), Query.regex("\\n\\n", false))) {
            AtomicInteger reports = new AtomicInteger();
            Progress impatient = (done, total) -> {
                if (reports.incrementAndGet() > 10) {
                    throw new Progress.Stopped();
                }
            };
            assertThatThrownBy(() -> Search.of(query, text, impatient).count(null))
                    .isInstanceOf(Progress.Stopped.class);
        }
    }

    @Test
    void aMillionMatchesMakeASmallDeltaThatStillMovesCursorsExactly() {
        Query query = Query.literal("a", false);
        Selections cursors = Selections.of(List.of(Selection.at(1_500_002), Selection.at(2_999_000)), 0);
        Change change = Search.of(query, Text.of("a-\n".repeat(1_000_000)), Progress.NONE)
                .replaceAll(cursors, Replacement.of(query, "bb"), Ending.LF);
        assertThat(change.after().sameBytes(Text.of("bb-\n".repeat(1_000_000)))).isTrue();
        assertThat(change.delta().size()).isLessThan(2 * EditBatcher.EXACT_PARTS);
        assertThat(change.delta().mapBefore(3_000_000)).isEqualTo(4_000_000);
        assertThat(cursors.map(change.delta()).all()).containsExactly(Selection.at(2_000_003), Selection.at(3_998_667));
    }
}
