package dev.raze.editor.lsp.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnippetParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            max(${1:é}, ${2:b})$0;          ~ max(é, b);       ~ 4-6 8-9 10-10
            <${1:p}>$0</$1>                 ~ <p></p>          ~ 1-2,5-6 3-3
            ${2:a ${1:b}}                   ~ a b              ~ 2-3 0-3 3-3
            ${1|x\\,y,z|}!                  ~ x,y!             ~ 0-3 4-4
            \\$1 \\} \\n $ ${               ~ $1 } \\n $ ${    ~ 12-12
            $TM_FILENAME ${TM_X:y}${TM_Z}.  ~ m.c y.           ~ 6-6
            ${1:a}${1/(.)/${1:/upcase}/}.   ~ aa.              ~ 0-1,1-2 3-3
            ${1:open                        ~ open             ~ 0-4 4-4
            """)
    void aSnippetGivesItsTextAndItsStopsInOrder(String source, String text, String stops) {
        Snippet snippet = SnippetParser.parse(source, character -> character, Map.of("TM_FILENAME", "m.c"));
        assertThat(snippet.text()).isEqualTo(text);
        assertThat(snippet.stops().stream()
                        .map(stop -> stop.stream()
                                .map(range -> range.from() + "-" + range.to())
                                .collect(Collectors.joining(","))))
                .containsExactly(stops.split(" "));
    }

    @Test
    void placeholdersThatRepeatEachOtherStaySmall() {
        String source = IntStream.range(1, 22)
                .mapToObj(stop -> "${%d:$%d$%d}".formatted(stop + 1, stop, stop))
                .collect(Collectors.joining("", "${1:a}", ""));
        assertThat(SnippetParser.parse(source, character -> character, Map.of())
                        .text()
                        .length())
                .isLessThan(5000);
    }
}
