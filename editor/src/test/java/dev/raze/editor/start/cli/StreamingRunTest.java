package dev.raze.editor.start.cli;

import static dev.raze.editor.start.cli.CliRun.withInput;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.scripts.batch.StandardStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StreamingRunTest {
    @Test
    void eachLineIsATextOfItsOwnAndKeepsItsNumber() {
        assertThat(withInput("a\r\nb\nc", "--lines", "-e", "replace /\\A/ $line + \"\\n\"")
                        .out())
                .isEqualTo("1\r\na\r\n2\nb\n3\nc");
        assertThat(withInput("a\n b\n", "--lines", "-e", "each 'b' { report 'no' }"))
                .isEqualTo(new CliRun(1, "stdin:2:2: no\n", ""));
    }

    @Test
    void aLineThatFailsIsNamedAndTheOthersGoOn() {
        assertThat(withInput("a=\nb\nc=\n", "--lines", "-e", "find '='; delete"))
                .isEqualTo(new CliRun(2, "a\nc\n", "raze: stdin:2: -e:1:1: find: no match for \"=\"\n"));
    }

    @Test
    void aResultIsWrittenBeforeMoreIsRead() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Integer> writtenAtEachRead = new ArrayList<>();
        InputStream slow = new ByteArrayInputStream(new byte[] {'a', '\n', 'b', 'c', '\n'}) {
            @Override
            public synchronized int read(byte[] into, int from, int length) {
                writtenAtEachRead.add(out.size());
                return super.read(into, from, 3);
            }
        };
        Main.run(new String[] {"--lines", "-e", "upper"}, slow, new StandardStream(out), new StandardStream(out));
        assertThat(writtenAtEachRead).containsExactly(0, 2, 5);
    }

    @Test
    void aByteOrderMarkStaysFirstAndUtf16IsRefused() {
        assertThat(withInput("\u00EF\u00BB\u00BFa\n", "--lines", "-e", "insert '>'")
                        .out())
                .isEqualTo("\u00EF\u00BB\u00BF>a\n");
        assertThat(withInput("\u00FF\u00FEa\0\n\0", "--lines", "-e", "trim").err())
                .contains("cannot read UTF-16");
    }

    @Test
    void aLineMayBeLongerThanOneRead() {
        String line = "a".repeat(600_000);
        assertThat(withInput("x\n" + line + "x\nx", "--lines", "-e", "replace 'x' ''")
                        .out())
                .isEqualTo("\n" + line + "\n");
    }

    @Test
    void manyLinesAtOnceGiveWhatEachDoesByItself() {
        List<String> calls = List.of(
                "trim",
                "keep-lines 'a'",
                "drop-lines /^$/",
                "replace /^/ '>'",
                "replace /$/ ' '",
                "replace /a*/ ''",
                "replace /\\s+/ '_'",
                "replace /[^a]/ '-'",
                "replace /\\Aa|b\\z/ 'x'",
                "replace /(?<=\\s)a/ 'y'",
                "replace 'b' \"\\n\"",
                "replace /(.)(.)/ '$2$1'");
        List<String> pieces = List.of("a", "b", " ", "\n", "\n", "\r\n", "\r", "\u00FF");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String text = random.ints(random.nextInt(20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String script = random.ints(1 + random.nextInt(3), 0, calls.size())
                    .mapToObj(calls::get)
                    .collect(Collectors.joining("; "));
            assertThat(withInput(text, "--lines", "-e", script))
                    .as("seed %d: %s", seed, script)
                    .isEqualTo(withInput(text, "--lines", "-e", script + "; doc-start"));
        }
    }
}
