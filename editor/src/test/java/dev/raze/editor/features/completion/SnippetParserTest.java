package dev.raze.editor.features.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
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
            $TM_FILENAME ${TM_X:y}$EMPTY.   ~ m.c y.           ~ 6-6
            $what $1 ${EMPTY:b}             ~ what  b          ~ 5-5 0-4 7-7
            $1=${1:a${2:b}};                ~ ab=ab;           ~ 0-2,3-5 4-5 6-6
            ${1:a$1}                        ~ aa               ~ 1-2,0-2 2-2
            ${TM_FILENAME/(.*)\\..+$/$1/}   ~ m                ~ 1-1
            ${TM_FILENAME/(M)|./${1:?y:n}/gi}                      ~ ynn   ~ 3-3
            ${TM_FILENAME/(x)?(m)/${1:-\\/}${2:+!}${2:/capitalize}/} ~ /!M.c ~ 5-5
            ${TM_FILENAME/(/x/}             ~ m.c              ~ 3-3
            ${1:a}${1/(.)/${1:/upcase}/}.   ~ aA.              ~ 0-1,1-2 3-3
            ${1:open                        ~ open             ~ 0-4 4-4
            """)
    void aSnippetGivesItsTextAndItsStopsInOrder(String source, String text, String stops) {
        Snippet snippet =
                SnippetExpander.expand(source, character -> character, Map.of("TM_FILENAME", "m.c", "EMPTY", ""));
        assertThat(snippet.text()).isEqualTo(text);
        assertThat(snippet.places().stream()
                        .collect(Collectors.groupingBy(
                                place -> place.value().stop(),
                                TreeMap::new,
                                Collectors.mapping(place -> place.from() + "-" + place.to(), Collectors.joining(","))))
                        .values())
                .containsExactly(stops.split(" "));
    }

    @Test
    void placeholdersThatRepeatEachOtherStaySmall() {
        String source = IntStream.range(1, 22)
                .mapToObj(stop -> "${%d:$%d$%d}".formatted(stop + 1, stop, stop))
                .collect(Collectors.joining("", "${1:a}", ""));
        assertThat(SnippetExpander.expand(source, character -> character, Map.of())
                        .text()
                        .length())
                .isLessThan(5000);
    }

    @Test
    void aTransformThatBacktracksWithoutEndLeavesTheValue() {
        String value = "a".repeat(60);
        assertThat(new SnippetTransform("(.*){40}y", "z", "").apply(value)).isEqualTo(value);
    }
}
