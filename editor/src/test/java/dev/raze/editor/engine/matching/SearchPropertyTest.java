package dev.raze.editor.engine.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.matching.Naive.Found;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Random patterns on random texts, with windows and pieces so small that every seam is crossed. */
class SearchPropertyTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1000);
    private static final RegexBudget TINY = new RegexBudget(RegexBudget.FULL.steps(), 0, true, 32, 1 << 20);

    private static final List<String> PLAIN = List.of("a", "a", "b", "ab", "B", " ", "k", "1", "-");
    private static final List<String> ODD =
            List.of("é", "É", "🍕", "𐂀", "\udc80", "\udce2", "\u212a", "\f", "\u2028", "中");
    private static final List<String> ENDINGS = List.of("\n", "\n", "\r\n", "\r");
    private static final List<String> SINGLES = List.of(
            "a",
            "a",
            "b",
            "B",
            " ",
            "k",
            "é",
            "🍕",
            "中",
            "\\x{DC80}",
            ".",
            "\\w",
            "\\W",
            "\\s",
            "\\S",
            "\\d",
            "[ab]",
            "[^a]",
            "[a-k&&[^b]]",
            "[]a-]",
            "\\p{Lu}",
            "\\x61",
            "\\Q-\\E",
            "(?s:.)",
            "(?i:b)",
            "(?-i:b)",
            "(?:a|\\s)");
    private static final List<String> ANCHORS = List.of("^", "$", "\\b", "\\B");
    private static final List<String> COUNTS = List.of("*", "+", "+", "?", "*?", "+?", "++", "{2}", "{0,2}", "{2,}");

    @Test
    void theMatchesInARangeAreThoseOfTheNaiveSearch() {
        check(sample -> {
            long one = sample.boundary();
            long other = sample.boundary();
            List<Found> expected =
                    one == other ? sample.all() : sample.naive.in(Math.min(one, other), Math.max(one, other));
            assertThat(sample.search.all(Selections.of(Selection.of(one, other))))
                    .isEqualTo(matches(expected));
        });
    }

    @Test
    void replacingWritesEachExpansionAndKeepsEveryOtherByte() {
        check(sample -> {
            boolean grouped = sample.query.group("1") > 0;
            Replacement replacement = Replacement.of(sample.query, grouped ? "<$1\n" : "<\n");
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            Delta.Builder delta = new Delta.Builder();
            long done = 0;
            for (Found found : sample.all()) {
                Match group = found.firstGroup();
                byte[] written = Utf8.encode("<" + sample.text.string(group.from(), group.to()) + "\r\n");
                expected.writeBytes(sample.text.bytes(done, found.match().from()));
                expected.writeBytes(written);
                done = found.match().to();
                delta.add(found.match().from(), done, written.length);
            }
            expected.writeBytes(sample.text.bytes(done, sample.text.length()));
            Change change = sample.search.replaceAll(Selections.START, replacement, Ending.CRLF);
            assertThat(change.after().bytes(0, change.after().length())).isEqualTo(expected.toByteArray());
            assertThat(change.delta()).hasToString(delta.build().toString());
        });
    }

    @Test
    void steppingCountingAndMarkingAgreeWithTheListOfMatches() {
        check(sample -> {
            List<Match> all = matches(sample.all());
            long offset = sample.boundary();
            List<Match> onward = matches(sample.naive.in(offset, sample.text.length()));
            assertThat(sample.search.next(offset)).isEqualTo(onward.isEmpty() ? null : onward.get(0));
            assertThat(sample.search.previous(offset))
                    .isEqualTo(all.stream()
                            .filter(match -> match.from() < offset)
                            .reduce(null, (earlier, later) -> later));
            if (!all.isEmpty()) {
                int index = sample.random.nextInt(all.size());
                assertThat(sample.search.count(all.get(index))).isEqualTo(new Search.Count(index + 1, all.size()));
                assertThat(sample.search.after(all.get(index).to()))
                        .isEqualTo(index + 1 < all.size() ? all.get(index + 1) : null);
            }
            List<Match> marked = sample.search.visible(0, sample.text.length());
            assertThat(marked).isEqualTo(sample.text.length() < 20 ? all : all.subList(0, marked.size()));
        });
    }

    @Test
    void keptAndDroppedLinesAreThoseThatMatch() {
        check(sample -> {
            if (sample.query.spansLines()) {
                return;
            }
            List<Match> all = matches(sample.all());
            StringBuilder matching = new StringBuilder();
            StringBuilder others = new StringBuilder();
            for (int number = 0; number < sample.text.lineCount(); number++) {
                Text line = sample.text.atLine(number);
                boolean matches = all.stream().anyMatch(m -> m.from() >= line.lineStart() && m.to() <= line.lineEnd());
                (matches ? matching : others).append(line.string(line.lineStart(), line.nextLineStart()));
            }
            assertThat(sample.search.keepLines(Selections.START).after()).hasToString(matching.toString());
            assertThat(sample.search.dropLines(Selections.START).after()).hasToString(others.toString());
        });
    }

    private static void check(Consumer<Sample> property) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Sample sample = new Sample(seed);
            try {
                property.accept(sample);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ", " + sample.query, e);
            }
        }
    }

    private static List<Match> matches(List<Found> found) {
        return found.stream().map(Found::match).toList();
    }

    private static final class Sample {
        final Random random;
        final Text text;
        final Query query;
        final Search search;
        final Naive naive;

        Sample(int seed) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            byte[] bytes = Utf8.encode(string(random.nextInt(random.nextInt(8) == 0 ? 600 : 50)));
            boolean ignoreCase = random.nextInt(4) == 0;
            boolean literal = random.nextInt(5) == 0;
            String source = literal ? string(1 + random.nextInt(2)).replace('\r', '\n') : alternatives(2);
            text = Text.of(bytes);
            query = literal ? Query.literal(source, ignoreCase) : Query.regex(source, ignoreCase);
            search = new Search(query, text, Progress.NONE, random.nextBoolean() ? TINY : RegexBudget.FULL, 40);
            naive = new Naive(source.replace("\n", "\\n"), ignoreCase, bytes);
        }

        List<Found> all() {
            return naive.in(0, text.length());
        }

        long boundary() {
            return pick(naive.boundaries());
        }

        private String string(int length) {
            int oddness = pick(List.of(0, 3, 30));
            int breaks = pick(List.of(1, 10, 30));
            StringBuilder string = new StringBuilder();
            for (int i = 0; i < length; i++) {
                string.append(
                        pick(random.nextInt(100) < breaks ? ENDINGS : random.nextInt(100) < oddness ? ODD : PLAIN));
            }
            return string.toString();
        }

        private String alternatives(int depth) {
            StringBuilder regex = new StringBuilder();
            for (int i = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(3); i > 0; i--) {
                regex.append(part(depth));
            }
            return random.nextInt(5) == 0 ? regex + "|" + alternatives(depth) : regex.toString();
        }

        private String part(int depth) {
            return switch (random.nextInt(depth == 0 ? 10 : 14)) {
                case 0, 5 -> pick(ANCHORS);
                case 6 -> pick(List.of("ab", "ab|ba", "(aab|b |é中)", "(?:a-|ab+|1a)"));
                case 1 -> "\\n" + pick(List.of("", "", "?", "+"));
                case 2, 3, 4 -> pick(SINGLES) + pick(COUNTS);
                case 10, 11 ->
                    pick(List.of("(", "(", "(?:", "(?>")) + alternatives(depth - 1) + pick(List.of(")", ")", ")?"));
                case 12 -> pick(List.of("(?=", "(?!")) + pick(SINGLES) + pick(List.of(")", "+\\b)"));
                case 13 -> pick(List.of("(?<=", "(?<!")) + pick(SINGLES) + pick(List.of(")", ".{20})"));
                default -> pick(SINGLES);
            };
        }

        private <T> T pick(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }
    }
}
