package dev.raze.editor.display.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.text.Clusters;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FramePainterTest {
    private final AnsiWriter writer = new AnsiWriter(new Capabilities(ColourPalette.TRUE_COLOUR, true, false));
    private final FramePainter painter = new FramePainter(writer);

    @Test
    void aTypedCharacterSendsOnlyItself() throws IOException {
        Frame before = frame(20, List.of("hello", "world"));
        before.placeCursor(5, 0);
        Frame after = frame(20, List.of("hello!", "world"));
        after.placeCursor(6, 0);
        paint(before);
        assertThat(paint(after)).isEqualTo("!");
        assertThat(paint(after)).isEmpty();
    }

    @Test
    void scrollingSendsOnlyTheNewRow() throws IOException {
        List<String> lines = IntStream.range(0, 12)
                .mapToObj(i -> "" + (char) ('a' + i))
                .map(c -> c.repeat(30))
                .toList();
        paint(frame(40, lines.subList(1, 11)));
        assertThat(paint(frame(40, lines.subList(2, 12))))
                .contains(lines.get(11))
                .hasSizeLessThan(70);
        assertThat(paint(frame(40, lines.subList(0, 10))))
                .contains(lines.get(0), lines.get(1))
                .hasSizeLessThan(110);
    }

    @Test
    void theCursorIsPlacedAgainAfterAGlyphOfDisputedWidth() throws IOException {
        assertThat(paint(frame(20, List.of("é中🍕x")))).contains("é中🍕\033[1;6Hx");
    }

    @Test
    void aWordOfDisputedWidthIsSentWholeAndNothingOverwritesTheSpaceAfterIt() throws IOException {
        assertThat(paint(rowOf("বাংলা x"))).contains("বাংলা\033[1;7Hx");
        assertThat(paint(rowOf("ကြောင်း x"))).contains("ကြောင်း\033[1;8Hx");
    }

    @Test
    void aSelectedWordOfDisputedWidthIsDrawnOverItsBackground() throws IOException {
        Style selected = new Style(Style.DEFAULT, Style.DEFAULT, Style.REVERSE);
        Frame frame = new Frame(6, 1);
        frame.put(0, 0, "বাং", 3, selected);
        frame.put(3, 0, " ", 1, selected);
        assertThat(paint(frame)).endsWith("\033[7m    \033[1;1Hবাং");
    }

    @Test
    void whatATerminalDrawsBeyondAJoinedEmojiIsErased() throws IOException {
        assertThat(paint(rowOf("👩\u200D👧 x"))).endsWith("👧\033[1;3H\033[K x");
    }

    @Test
    void aWideGlyphThatLosesACellIsBlanked() {
        Frame frame = rowOf("বাংলা");
        frame.put(2, 0, "中", 2, Style.PLAIN);
        assertThat(frame.row(0)).isEqualTo("  中 ");
    }

    @Test
    void noControlCharacterGetsThroughAFrameOrATitle() throws IOException {
        Frame frame = new Frame(4, 1);
        frame.put(0, 0, "\033", 1, Style.PLAIN);
        frame.put(1, 0, "\u009b", 1, Style.PLAIN);
        frame.put(2, 0, Character.toString(0x202E), 1, Style.PLAIN);
        assertThat(paint(frame)).endsWith("???");
        writer.setTitle("a\007\033]0;b\u009c");
        assertThat(new String(writer.drain(), UTF_8)).isEqualTo("\033]2;a??]0;b?\007");
    }

    @Test
    void coloursAndAttributesAreSent() throws IOException {
        Frame frame = new Frame(2, 1);
        frame.put(0, 0, "a", 1, new Style(Style.rgb(0x010203), 12, Style.BOLD));
        frame.put(1, 0, "b", 1, new Style(1, 200, Style.REVERSE));
        assertThat(paint(frame).replace("\033[", " ")).endsWith(" 1m 38;2;1;2;3m 104ma 0m 7m 31m 48;5;200mb");
    }

    @Test
    void theClipboardIsOfferedTextUpToALimit() {
        writer.offerToClipboard("é\033".getBytes(UTF_8));
        writer.offerToClipboard(new byte[100_000]);
        assertThat(new String(writer.drain(), UTF_8)).isEqualTo("\033]52;c;w6kb\007");
    }

    @Test
    void aRunOfChangesLeavesTheScreenThatOneFreshFrameWould() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            int width = 2 + random.nextInt(30);
            int height = 2 + random.nextInt(12);
            List<String> lines = new ArrayList<>();
            Emulator screen = screen(width, height);
            painter.invalidate();
            for (int step = 0; step < 40; step++) {
                change(lines, height, random);
                Frame frame = frame(width, lines.subList(0, height));
                frame.placeCursor(random.nextInt(width), random.nextInt(height));
                screen.feed(paint(frame).getBytes(UTF_8));

                AnsiWriter freshWriter = new AnsiWriter(new Capabilities(ColourPalette.TRUE_COLOUR, true, false));
                new FramePainter(freshWriter).paint(frame);
                Emulator fresh = screen(width, height);
                fresh.feed(freshWriter.drain());
                assertThat(screen.rows())
                        .as("seed %d, step %d", seed, step)
                        .isEqualTo(IntStream.range(0, height)
                                .mapToObj(y -> frame.row(y).stripTrailing())
                                .toList());
                assertThat(screen.styles()).as("seed %d, step %d", seed, step).isEqualTo(fresh.styles());
                assertThat(screen.cursor()).containsExactly(frame.cursorX(), frame.cursorY());
            }
        }
    }

    private static Emulator screen(int width, int height) {
        Emulator screen = new Emulator(width, height);
        screen.feed("\033[?7l".getBytes(UTF_8));
        return screen;
    }

    private static void change(List<String> lines, int height, Random random) {
        int at = random.nextInt(height);
        if (lines.size() > at) {
            String line = lines.get(at);
            int cut = random.nextInt(line.length() + 1);
            switch (random.nextInt(4)) {
                case 0 -> lines.remove(at);
                case 1 -> lines.add(at, line(random));
                case 2 -> lines.set(at, line.substring(0, cut));
                default ->
                    lines.set(at, line.substring(0, cut) + "X" + line.substring(Math.min(line.length(), cut + 1)));
            }
        }
        while (lines.size() < height) {
            lines.add(line(random));
        }
    }

    private static String line(Random random) {
        String glyphs = random.nextBoolean() ? "abXY_   中" : "abX_ é→中中";
        StringBuilder line = new StringBuilder();
        random.ints(random.nextInt(35), 0, glyphs.length()).forEach(i -> line.append(glyphs.charAt(i)));
        return line.toString();
    }

    private static Frame rowOf(String text) {
        Frame frame = new Frame(Clusters.width(text), 1);
        for (Clusters cluster = Clusters.of(text); cluster.next(); ) {
            frame.put((int) cluster.column(), 0, cluster.glyph(), cluster.width(), Style.PLAIN);
        }
        return frame;
    }

    /** X and Y have colours of their own, and an underscore stands for a coloured blank. */
    private static Frame frame(int width, List<String> rows) {
        Frame frame = new Frame(width, rows.size());
        for (int y = 0; y < rows.size(); y++) {
            int x = 0;
            for (int codePoint : rows.get(y).codePoints().toArray()) {
                String glyph = codePoint == '_' ? " " : Character.toString(codePoint);
                Style style = "XY_".indexOf(codePoint) < 0 ? Style.PLAIN : new Style(codePoint % 8, 4, 0);
                frame.put(x, y, glyph, Clusters.width(glyph), style);
                x += Clusters.width(glyph);
            }
        }
        return frame;
    }

    private String paint(Frame frame) throws IOException {
        painter.paint(frame);
        return new String(writer.drain(), UTF_8);
    }
}
