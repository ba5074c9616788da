package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.parse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.scripts.command.Block;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PrinterTest {
    @Test
    void printedSourceParsesBackToItself() {
        String source = """
                goto 2:3
                select word-right 2
                each /a\\/\\d\\\\/i {
                    try { replace "x"i "$1" }
                    repeat 2 { }
                }
                replace /(a)/ "$1 $$"
                play "two words" 3
                play tidy-up
                """;
        assertThat(Printer.print(parse(source))).isEqualTo(source);
    }

    @Test
    void whatCannotBeSeenIsSpelledOut() {
        assertThat(Printer.print(Scripts.registry().call("insert", "é\"\\\n\033\0\u202E\u0085\uDCFF👩\u200D💻")))
                .isEqualTo("insert \"é\\\"\\\\\\n\\e\\u{0}\\u{202E}\\u{85}\\xFF👩\u200D💻\"");
    }

    @Test
    void anyBytesSurviveAsAString() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[random.nextInt(12)];
            random.nextBytes(bytes);
            String source = Printer.print(Scripts.registry().call("insert", Utf8.decode(bytes)));
            assertThat(source).doesNotContainPattern("[\\p{Cc}\\p{Cs}]");
            assertThat(Utf8.encode(parse(source).calls().get(0).args().string(0)))
                    .isEqualTo(bytes);
        }
    }

    @Test
    void aRegexTypedAtAPromptKeepsItsMeaning() {
        assertMatches("a/b\\/c", "a/b/c");
        assertMatches("\t\033\\\033", "\t\033\033");
        assertMatches("\\Qa/\\/\\\\.\t\\d\\E+", "a/\\/\\\\.\t\\dd");
        assertMatches("\\Qa\\", "a\\");
    }

    private static void assertMatches(String regex, String text) {
        String source = Printer.print(Block.of(Scripts.registry().call("find", Query.regex(regex, false))));
        assertThat(source.strip()).doesNotContainPattern("\\p{Cc}");
        Scripted.assertEdit(text, source + "insert 'all'", "all|");
    }
}
