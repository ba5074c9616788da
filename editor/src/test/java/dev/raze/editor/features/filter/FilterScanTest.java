package dev.raze.editor.features.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Dir;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The scan and the set of lines, against a loop over strings. */
class FilterScanTest {
    private static final String[] PIECES = {"a", "b", "ab", " ", "\n", "\n", "\r\n", "\r"};

    private final Random random = new Random(18);

    @Test
    void scanningInAnyOrderShowsWhatANaiveLoopDoes() {
        for (int round = 0; round < 60; round++) {
            // Long gaps and long lines leave the scan's quick path.
            String gap = round % 10 == 0 ? "x\n".repeat(70_000) + "y".repeat(200_000) : "";
            Text text = Text.of(randomText(300) + gap + randomText(round % 10 == 1 ? 100_000 : 300));
            Filter filter = Filter.NONE
                    .and(new Filter.Rule(
                            round % 2 == 0 ? Query.literal("a", false) : Query.regex("^a|^$", false), round % 3 == 0))
                    .and(new Filter.Rule(Query.literal("bb", true), true))
                    .withContext(random.nextInt(3));
            LineSet set = LineSet.unknown(text.lineCount());
            while (set.unknownCount() > 0) {
                long line = set.nearestUnknown(random.nextLong(set.size()));
                Dir dir = random.nextBoolean() ? Dir.LEFT : Dir.RIGHT;
                set = set.with(
                        filter.scan(text, set.unknownAt(line, dir, 1 + random.nextLong(set.size())), Progress.NONE));
            }
            assertThat(shown(set)).isEqualTo(naive(text, filter));
        }
    }

    @Test
    void afterAnyEditAScanOfTheTouchedLinesGivesWhatAFreshOneDoes() {
        Filter filter = Filter.NONE.and(new Filter.Rule(Query.literal("ab", false), false));
        Text text = Text.of(randomText(40));
        LineSet set = LineSet.unknown(text.lineCount());
        for (int round = 0; round < 3000; round++) {
            Change.Builder builder = Change.on(text);
            for (long at = random.nextInt(30); at <= text.length(); at += random.nextInt(30)) {
                long to = Math.min(text.length(), at + random.nextInt(4));
                builder.replace(at, to, Text.of(randomText(random.nextInt(3))));
                at = to;
            }
            Change change = builder.build();
            text = change.after();
            FilteredText shown = new FilteredText(
                    filter, text, TouchedLines.follow(set, change, false, Progress.NONE), Progress.NONE);
            assertThat(shown.lines().size()).isEqualTo(text.lineCount());
            shown.scanAll();
            set = shown.lines();
            assertThat(shown(set)).isEqualTo(naive(text, filter));
        }
    }

    @Test
    void aMatchOfSeveralLinesShowsThemAll() {
        Text text = Text.of("x\na\nb\nb\n");
        Filter filter = Filter.NONE.and(new Filter.Rule(Query.regex("a\\nb", false), false));
        assertThat(filter.scan(text, new LineInterval(2, 4), Progress.NONE).shown())
                .hasToString("{0}");
    }

    private String randomText(int pieces) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces; i++) {
            text.append(PIECES[random.nextInt(PIECES.length)]);
        }
        return text.toString();
    }

    private static BitSet shown(LineSet set) {
        BitSet shown = new BitSet();
        for (long line = set.next(0, false); line != LineSet.NONE; line = set.next(line + 1, false)) {
            shown.set((int) line);
        }
        return shown;
    }

    private static BitSet naive(Text text, Filter filter) {
        String[] lines = text.toString().split("\r\n|\r|\n", -1);
        List<Pattern> patterns = filter.rules().stream()
                .map(rule -> Pattern.compile(rule.query().source()))
                .toList();
        BitSet shown = new BitSet();
        for (int i = 0; i < lines.length; i++) {
            boolean isRest = i == lines.length - 1 && lines[i].isEmpty();
            boolean passes = !isRest;
            for (int rule = 0; rule < patterns.size(); rule++) {
                passes &= patterns.get(rule).matcher(lines[i]).find()
                        != filter.rules().get(rule).inverted();
            }
            if (passes) {
                shown.set(Math.max(0, i - filter.context()), Math.min(lines.length, i + filter.context() + 1));
            } else if (isRest) {
                shown.set(i);
            }
        }
        return shown;
    }
}
