package dev.raze.editor.storage.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FuzzyTest {
    @Test
    void runsAndWordStartsBeatScatteredLetters() {
        assertThat(best("dl", "middle", "delete-line", "up")).containsExactly("delete-line", "middle");
        assertThat(best("sort", "save-or-quit", "sort-lines")).containsExactly("sort-lines", "save-or-quit");
        assertThat(best("ft", "left.c", "FileTree.java")).containsExactly("FileTree.java", "left.c");
    }

    @Test
    void aFilesOwnNameBeatsItsFolders() {
        assertThat(best("text", "text/a.c", "src/deep/Text.java")).startsWith("src/deep/Text.java");
    }

    @Test
    void theShorterOfEqualNamesComesFirst() {
        assertThat(best("find", "find-next", "find")).containsExactly("find", "find-next");
    }

    @Test
    void wordsMatchInAnyOrder() {
        assertThat(best("line del", "delete-line", "line-end")).containsExactly("delete-line");
    }

    @Test
    void aBlankQueryKeepsTheOrder() {
        assertThat(best(" ", "zebra", "ox", "ant")).containsExactly("zebra", "ox", "ant");
    }

    @Test
    void positionsAreThoseOfTheBestPlacing() {
        var match = Fuzzy.rank("main", List.of("my/domain/main.c"), Function.identity(), 1)
                .best()
                .get(0);
        assertThat(match.positions()).containsExactly(10, 11, 12, 13);
    }

    @Test
    void theTopFewAreTheHeadOfTheWholeRankingAndSpellTheQuery() {
        Random random = new Random(3);
        List<String> names =
                Stream.generate(() -> word(random, "abcAB/-", 12)).limit(300).toList();
        for (int round = 0; round < 100; round++) {
            String query = word(random, "abc/", 1 + random.nextInt(4));
            var whole = Fuzzy.rank(query, names, Function.identity(), names.size());
            String subsequence = "(?i).*" + String.join(".*", query.split("")) + ".*";
            assertThat(whole.all())
                    .isEqualTo(
                            names.stream().filter(n -> n.matches(subsequence)).toList());
            assertThat(Fuzzy.rank(query, names, Function.identity(), 5).best())
                    .isEqualTo(whole.best().stream().limit(5).toList());
            for (var match : whole.best()) {
                String spelt = match.positions().stream()
                        .map(at -> match.item().substring(at, at + 1))
                        .collect(Collectors.joining());
                assertThat(spelt.toLowerCase(Locale.ROOT)).isEqualTo(query);
            }
        }
    }

    private static String word(Random random, String letters, int length) {
        return random.ints(length, 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }

    private static List<String> best(String query, String... names) {
        return Fuzzy.rank(query, List.of(names), Function.identity(), 10).best().stream()
                .map(Fuzzy.Match::item)
                .toList();
    }

    @Test
    void completionTakesTheFirstLetterOnlyAtTheStartOfAWord() {
        assertThat(Fuzzy.fromWordStart("na").positions("nonalpha")).containsExactly(0, 3);
        assertThat(List.of("getParser", "URLParser", "utf8parser", "my_parser", "sparse"))
                .filteredOn(Fuzzy.fromWordStart("prs")::matches)
                .containsExactly("getParser", "URLParser", "utf8parser", "my_parser");
    }
}
