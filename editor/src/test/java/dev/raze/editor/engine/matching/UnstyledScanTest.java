package dev.raze.editor.engine.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnstyledScanTest {
    private static final List<String> WORDS = List.of("a", "b", "ab ", "é", "\n", "\r\n", "some more words ");
    private static final List<String> CODES = List.of("\033[1;31m", "\033[m", "\033[K", "\033]8;;ab\007");

    /** The text is several windows long. */
    @ParameterizedTest
    @ValueSource(strings = {"ab", "^a", "b$", "m", "a\\nb", "\\Aa", "(?<=é)b+", "^$", "^"})
    void itFindsWhatASearchFindsInTheTextWithoutItsCodes(String regex) {
        Random random = new Random(regex.hashCode());
        StringBuilder styled = new StringBuilder("a");
        StringBuilder plain = new StringBuilder("a");
        while (styled.length() < 150_000) {
            String word = WORDS.get(random.nextInt(WORDS.size()));
            styled.append(random.nextInt(3) == 0 ? CODES.get(random.nextInt(CODES.size())) : "")
                    .append(word);
            plain.append(word);
        }
        Query query = Query.regex(regex, false);
        Text text = Text.of(styled.toString());
        Text shown = Text.of(plain.toString());
        Search found = Search.of(query.skippingStyleCodes(true), text, Progress.NONE);
        Search expected = Search.of(query, shown, Progress.NONE);

        assertThat(describe(found, text)).isNotEmpty().isEqualTo(describe(expected, shown));
        assertThat(found.matchingLines(0, text.length())).isEqualTo(expected.matchingLines(0, shown.length()));
    }

    private static List<String> describe(Search search, Text text) {
        return search.all(Selections.START).stream()
                .map(match -> text.at(match.from()).lineNumber() + ":"
                        + text.string(match.from(), match.to()).replaceAll("\\e\\[.*?[mK]|\\e].*?\\a", ""))
                .toList();
    }
}
