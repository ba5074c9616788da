package dev.raze.editor.scripts.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.start.cli.CliRun;
import dev.raze.editor.storage.disk.Encoding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiffTest {
    private static final List<String> PIECES =
            List.of("a\n", "b\n", "c\n", "\n", "\n", "d\r\n", "\r", "é", "-- ", "\\");
    private static final List<String> NAMES =
            List.of("plain", "a b", "tab\t", "line\nbreak", "\"q\" \\", "end ", "1+1%20", "-x");
    private static final List<String> ENCODINGS =
            List.of("UTF-8", "UTF-8", "UTF-8 BOM", "windows-1252", "UTF-16LE BOM", "UTF-16BE");

    @TempDir
    Path folder;

    @Test
    void hunksHaveThreeLinesOfContext() {
        assertThat(diff(numbers(1, 20) + "end", "replace /^(2|3|10)$/ 'x$1'; doc-end; insert \"\\n\""))
                .isEqualTo("""
                --- a/stdin
                +++ b/stdin
                @@ -1,13 +1,13 @@
                 1
                -2
                -3
                +x2
                +x3
                 4
                 5
                 6
                 7
                 8
                 9
                -10
                +x10
                 11
                 12
                 13
                @@ -18,4 +18,4 @@
                 18
                 19
                 20
                -end
                \\ No newline at end of file
                +end
                """);
    }

    @Test
    void aLongDeletionShowsOnlyTheLinesDeleted() {
        String diff = diff("é\n" + numbers(1, 3000), "goto 101; select down 1000; delete");
        assertThat(diff).contains("@@ -98,1006 +98,6 @@\n").hasLineCount(1009);
    }

    @Test
    void aLongDeletionInsideOneEditDoesNotLoseThePlace() {
        Text before = Text.of(numbers(1, 3000));
        Change whole = Change.on(before)
                .replace(0, before.length(), Text.of(numbers(1, 10) + numbers(311, 2999)))
                .build();
        String diff = DiskDiff.of(
                        DiffName.STANDARD_INPUT,
                        DiffName.STANDARD_INPUT,
                        whole,
                        Encoding.UTF_8,
                        Encoding.UTF_8,
                        Progress.NONE)
                .toString();
        assertThat(diff)
                .contains("@@ -8,306 +8,6 @@\n", "@@ -2997,4 +2697,3 @@\n")
                .hasLineCount(314);
        assertThat(diff(numbers(1, 3000), "pipe 'sed -e 11,310d -e 3000d'")).isEqualTo(diff);
    }

    @Test
    void manyChangesAmongEqualLinesStayApart() {
        String diff = diff("{\nold\n}\n".repeat(20_000), "replace 'old' 'new'");
        assertThat(diff).endsWith("@@\n" + " {\n-old\n+new\n }\n".repeat(20_000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"git apply --whitespace=nowarn", "patch -s -p1 -i"})
    void anyDiffGivesTheNewBytes(String tool) throws Exception {
        Random random = new Random(1);
        TextBuilder patch = new TextBuilder();
        Map<Path, byte[]> expected = new LinkedHashMap<>();
        for (int round = 0; round < 300; round++) {
            Change change = randomChange(random, round % 10 == 0 ? 2000 : 30);
            Encoding encoding = Encoding.named(ENCODINGS.get(random.nextInt(ENCODINGS.size())));
            Path file = Files.write(
                    folder.resolve(round + NAMES.get(round % NAMES.size())), bytes(change.before(), encoding));
            expected.put(file, bytes(change.after(), encoding));
            if (!change.before().sameBytes(change.after())) {
                DiffName named = DiffName.of(file, folder);
                Text diff = DiskDiff.of(named, named, change, encoding, encoding, Progress.NONE);
                patch.append(diff, 0, diff.length());
            }
        }
        Files.write(folder.resolve("patch"), bytes(patch.build(), Encoding.UTF_8));
        Process apply = start(tool + " patch");
        assertThat(new String(apply.getInputStream().readAllBytes(), ISO_8859_1))
                .isEmpty();
        assertThat(apply.waitFor()).isZero();
        expected.forEach((file, bytes) -> assertThat(file).hasBinaryContent(bytes));
    }

    @Test
    void aFileIsNamedByItsRealPath() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("in"));
        Path file = Files.createFile(inner.resolve("f"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        assertThat(DiffName.of(folder.resolve("./in/../in/f"), folder).under("a"))
                .isEqualTo("a/in/f");
        assertThat(DiffName.of(link, folder).under("a")).isEqualTo("a/in/f");
        Path aside = Files.createDirectory(folder.resolve("i"));
        assertThat(DiffName.of(file, aside).under("a")).isEqualTo("a" + file.toRealPath());
    }

    private Process start(String command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command.split(" ")).directory(folder.toFile());
            return builder.redirectErrorStream(true).start();
        } catch (IOException missing) {
            return abort("not installed: " + command);
        }
    }

    private static Change randomChange(Random random, int size) {
        List<String> pieces = IntStream.range(0, random.nextInt(size))
                .mapToObj(i -> noise(random, 1))
                .toList();
        Change.Builder change = Change.on(Text.of(String.join("", pieces)));
        long offset = 0;
        int toRemove = 0;
        for (String piece : pieces) {
            long end = offset + Text.of(piece).length();
            if (toRemove > 0) {
                change.replace(offset, end, Text.EMPTY);
                toRemove--;
            } else if (random.nextInt(size / 4) == 0) {
                change.replace(offset, offset, Text.of(noise(random, random.nextInt(size / 5))));
                toRemove = random.nextInt(size / 5);
            }
            offset = end;
        }
        return change.replace(offset, offset, Text.of(noise(random, random.nextInt(2))))
                .build();
    }

    private static String noise(Random random, int count) {
        return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }

    private static byte[] bytes(Text text, Encoding encoding) {
        Text encoded = encoding.encode(text, Progress.NONE);
        return encoded.bytes(0, encoded.length());
    }

    private static String diff(String input, String script) {
        return CliRun.withInput(input, "--diff", "-e", script).out();
    }

    private static String numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(n -> n + "\n").collect(Collectors.joining());
    }
}
