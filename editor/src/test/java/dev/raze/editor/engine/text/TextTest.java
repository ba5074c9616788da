package dev.raze.editor.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.raz.Dir;
import dev.raze.raz.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The model is a string with one char for each byte. */
class TextTest {
    private static final List<String> IN_LINE =
            List.of("a", "bcd", " ", "\t", "é", "中", "🍕", "\u0301", "\u200d", "🇩", "क्", "\0", "\udcc3", "\udca9");
    private static final List<String> ENDINGS = List.of("\n", "\r", "\r\n");

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void editsAgreeWithAPlainStringAndLeaveOldVersionsAlone(int seed) {
        Random random = new Random(seed);
        LeafSizes leaves = tiny(random);
        String model = randomBytes(random, 60, 4);
        Text text = build(leaves, model);
        List<Text> versions = new ArrayList<>();
        List<String> models = new ArrayList<>();
        for (int step = 0; step < 300; step++) {
            int from = random.nextInt(model.length() + 1);
            int to = Math.min(model.length(), from + random.nextInt(random.nextInt(6) == 0 ? 40 : 3));
            if (random.nextInt(10) == 0) {
                text = text.replace(to, to, text.slice(from, to));
                model = model.substring(0, to) + model.substring(from);
            } else {
                String inserted = randomBytes(random, random.nextInt(4), 4);
                text = text.replace(from, to, build(leaves, inserted));
                model = model.substring(0, from) + inserted + model.substring(to);
                assertThat(text.offset()).isEqualTo(from + inserted.length());
            }
            assertHolds(text, model, random);
            versions.add(text);
            models.add(model);
        }
        assertThat(versions.stream().map(TextTest::raw).toList()).isEqualTo(models);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void steppingBackPassesTheBoundariesThatSteppingOnDid(int seed) {
        Random random = new Random(seed);
        Text text = build(tiny(random), randomBytes(random, 400, 12));
        List<Long> expected = new ArrayList<>();
        for (long number = 0; number < text.lineCount(); number++) {
            Text line = text.atLine(number);
            spots(line.line(), 4).forEach(spot -> expected.add(line.lineStart() + spot.offset()));
        }
        for (long boundary : expected) {
            assertThat(text.offset()).isEqualTo(boundary);
            text = text.step(Dir.RIGHT);
        }
        for (int i = expected.size() - 1; i >= 0; i--) {
            assertThat(text.offset()).isEqualTo(expected.get(i));
            text = text.step(Dir.LEFT);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void seeksByMeasureAgreeWithAScanOfTheLine(int seed) {
        Random random = new Random(seed);
        Line line = build(tiny(random), randomBytes(random, 900, Integer.MAX_VALUE) + "\r\n")
                .line();
        int tabWidth = 1 + random.nextInt(8);
        List<CharBoundary> spots = spots(line, tabWidth);
        for (int i = 0; i < spots.size() - 1; i++) {
            CharBoundary spot = spots.get(i);
            assertThat(line.spotAtIndex(i, tabWidth)).isEqualTo(spot);
            assertThat(line.spotAtOffset(spots.get(i + 1).offset() - 1, tabWidth))
                    .isEqualTo(spot);
            assertThat(line.spotAtColumn(spots.get(i + 1).column() - 1, tabWidth))
                    .isEqualTo(spot);
        }
        assertThat(line.spotAtColumn(Long.MAX_VALUE, tabWidth)).isEqualTo(spots.get(spots.size() - 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBuilderJoinsCopiedAndSharedPiecesAtAnyByte(int seed) {
        Random random = new Random(seed);
        LeafSizes leaves = tiny(random);
        String source = randomBytes(random, 200, 3);
        Text shared = build(leaves, source);
        TextBuilder builder =
                new TextBuilder(leaves, seed % 2 == 0 ? 0 : Long.MAX_VALUE, TextBuilder.PageListener.NONE);
        StringBuilder model = new StringBuilder();
        for (int step = 0; step < 20; step++) {
            int from = random.nextInt(source.length());
            int to = Math.min(source.length(), from + random.nextInt(90));
            builder.append(shared, from, to);
            model.append(source, from, to);
            if (step % 3 == 0) {
                assertHolds(builder.build(), model.toString(), random);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void readsAndMovesAgreeNearTheCursorAndFarFromIt(int seed) {
        Random random = new Random(seed);
        LeafSizes leaves = seed % 2 == 0 ? LeafSizes.STANDARD : tiny(random);
        String model = randomBytes(random, 1500, 4 + 8 * seed);
        Text text = build(leaves, model);
        for (int step = 0; step < 400; step++) {
            int from = Math.max(0, Math.min(model.length(), (int) text.offset() + random.nextInt(301) - 150));
            int to = Math.min(model.length(), from + random.nextInt(random.nextInt(8) == 0 ? 150 : 6));
            String inserted = randomBytes(random, random.nextInt(10), 8);
            text = text.replace(from, to, build(leaves, inserted));
            model = model.substring(0, from) + inserted + model.substring(to);
            int start = random.nextInt(model.length() + 1);
            int end = Math.min(model.length(), start + random.nextInt(300));
            assertThat(raw(text.slice(start, end))).isEqualTo(model.substring(start, end));
            assertThat(text.at(start).lineNumber())
                    .isEqualTo(build(LeafSizes.STANDARD, model).at(start).lineNumber());
            text = step % 50 == 0 ? text.repacked(start, end) : text;
            assertThat(text.offset()).isEqualTo(from + inserted.length());
        }
        assertHolds(text, model, random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLineCounterAgreesWithTheCursor(int seed) {
        Random random = new Random(seed);
        Text text = build(LeafSizes.STANDARD, randomBytes(random, 10_000, 4));
        LineCounter counter = new LineCounter(text.at(random.nextInt(1000)));
        for (int step = 0; step < 500; step++) {
            Text at = text.at(random.nextLong(text.length() + 1));
            assertThat(counter.lineOf(at.offset())).isEqualTo(at.lineNumber());
            assertThat(counter.isLineStart(at.offset())).isEqualTo(at.offset() == at.lineStart());
        }
    }

    @Test
    void anyBytesSurviveDecodingAndEncoding() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = new byte[random.nextInt(40)];
            random.nextBytes(bytes);
            assertThat(Utf8.encode(Utf8.decode(bytes))).isEqualTo(bytes);
        }
    }

    @Test
    void aTextOfTerabytesIsEditedWithoutTouchingItsBytes() {
        Text text = Text.of("0123456789\n".repeat(1000));
        for (int doubling = 0; doubling < 28; doubling++) {
            text = text.concat(text);
        }
        long line = text.lineCount() - 7;
        Text edited = text.replace(line * 11 + 2, line * 11 + 9, Text.of("é"));
        assertThat(edited.lineNumber()).isEqualTo(line);
        assertThat(edited.atLine(0).atLine(line).line()).hasToString("01é9");
    }

    private static void assertHolds(Text text, String model, Random random) {
        assertThat(raw(text)).isEqualTo(model);
        String[] lines = model.split("(?<=\n)|(?<=\r)(?!\n)", -1);
        assertThat(text.lineCount()).isEqualTo(lines.length);
        assertThat(text.lines().size()).isEqualTo(lines.length);
        int start = 0;
        for (int number = 0; number < lines.length; number++) {
            int length = lines[number].replaceAll("[\r\n]", "").length();
            Text at = random.nextBoolean() ? text.atLine(number) : text.at(start + random.nextInt(length + 1));
            assertThat(new long[] {at.lineNumber(), at.lineStart(), at.lineEnd(), at.nextLineStart()})
                    .isEqualTo(new long[] {number, start, start + length, start + lines[number].length()});
            start += lines[number].length();
        }
    }

    private static List<CharBoundary> spots(Line line, int tabWidth) {
        List<CharBoundary> spots = new ArrayList<>();
        Clusters clusters = line.clusters(CharBoundary.START, tabWidth);
        while (clusters.next()) {
            spots.add(clusters.spot());
        }
        spots.add(clusters.spot());
        return spots;
    }

    private static LeafSizes tiny(Random random) {
        return LeafSizes.of(
                1 + random.nextInt(4), 1 + random.nextInt(6), 2 + random.nextInt(60), Levels.seeded(random.nextLong()));
    }

    private static String randomBytes(Random random, int pieces, int piecesPerLine) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces; i++) {
            List<String> choices = random.nextInt(piecesPerLine) == 0 ? ENDINGS : IN_LINE;
            text.append(choices.get(random.nextInt(choices.size())));
        }
        return new String(Utf8.encode(text.toString()), ISO_8859_1);
    }

    private static Text build(LeafSizes leaves, String model) {
        return new TextBuilder(leaves, 0, TextBuilder.PageListener.NONE)
                .append(model.getBytes(ISO_8859_1))
                .build();
    }

    private static String raw(Text text) {
        return new String(text.bytes(0, text.length()), ISO_8859_1);
    }
}
