package dev.raze.editor.display.view;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.VirtualText.Concealed;
import dev.raze.editor.display.view.VirtualText.Inlay;
import dev.raze.editor.display.view.VirtualText.Row;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
    private static final int TAB = 4;
    private static final int GUTTER = 1;
    private static final int TALL = 80;
    private static final List<String> CHARACTERS = List.of("a", "b", "c", " ", "\t", "漢", "e\u0301");

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void unwrappedEveryCellIsWhereTheNaiveLayoutHasIt(int seed) {
        Sample sample = new Sample(seed);
        Frame frame = draw(layout(sample, 0, false, 200, sample.rows.size()), Viewport.START);
        for (int y = 0; y < sample.rows.size(); y++) {
            assertThat(frame.row(y).stripTrailing()).isEqualTo((" " + sample.rows.get(y)).stripTrailing());
        }
        for (Place place : sample.places) {
            Layout layout = layout(sample, place.offset, false, 200, sample.rows.size());
            assertThat(layout.cellOf(Viewport.START, place.offset))
                    .isEqualTo(new Rect(GUTTER + place.x, place.y, 1, 1));
            assertThat(layout.offsetAt(Viewport.START, GUTTER + place.x, place.y))
                    .isEqualTo(place.offset);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wrappingLosesNothingAndEachOffsetHasACellThatLeadsBack(int seed) {
        Sample sample = new Sample(seed);
        int width = 24 + seed % 9;
        Layout layout = layout(sample, 0, true, width, TALL);
        Frame frame = draw(layout, Viewport.START);
        String drawn =
                String.join("", IntStream.range(0, TALL).mapToObj(frame::row).toList());
        assertThat(drawn.replace(" ", ""))
                .isEqualTo(String.join("", sample.rows).replace(" ", ""));
        for (Place place : sample.places) {
            Rect cell = layout.cellOf(Viewport.START, place.offset);
            assertThat(frame.glyph(cell.x(), cell.y())).isEqualTo(place.glyph);
            assertThat(layout.offsetAt(Viewport.START, cell.x(), cell.y())).isEqualTo(place.offset);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSmallPaneScrollsThroughEveryRowAndFollowsTheCursor(int seed) {
        Sample sample = new Sample(seed);
        boolean wrap = seed % 2 == 0;
        Layout tall = layout(sample, 0, wrap, 24, TALL);
        Frame whole = draw(tall, Viewport.START);
        int count = tall.visible(Viewport.START).size();
        Layout small = layout(sample, 0, wrap, 24, 3);
        Viewport view = Viewport.START;
        for (int y = 0; y < count; y++) {
            assertThat(draw(small, view).row(0)).isEqualTo(whole.row(Math.min(y, count - 3)));
            view = small.scroll(view, 1, 0);
        }
        Collections.shuffle(sample.places, new Random(seed));
        for (Place place : sample.places) {
            Layout layout = layout(sample, place.offset, wrap, 24, 3);
            view = layout.follow(view);
            Frame frame = draw(layout, view);
            assertThat(layout.follow(view)).isEqualTo(view);
            assertThat(frame.glyph(frame.cursorX(), frame.cursorY())).isEqualTo(place.glyph);
            assertThat(layout.offsetAt(view, frame.cursorX(), frame.cursorY())).isEqualTo(place.offset);
        }
    }

    @Test
    void wrappingCutsALongInlayAndKeepsItsCharacter() {
        Frame frame = draw(layout(Text.of("ab"), inlayAt(1, "x".repeat(99)), true, 21, 2), Viewport.START);
        assertThat(frame.row(0).strip()).isEqualTo("axxxxxx…b");
    }

    @Test
    void aLineTooLongToScanHasNoInlays() {
        Text longest = Text.of("a".repeat(VirtualText.LONGEST_LINE));
        assertThat(layout(longest, inlayAt(0, "x"), false, 20, 2).columnInRow(5))
                .isEqualTo(6);
        assertThat(layout(Text.of("a" + longest.line()), inlayAt(0, "x"), false, 20, 2)
                        .columnInRow(5))
                .isEqualTo(5);
    }

    private static VirtualText inlayAt(long offset, String words) {
        return new VirtualText() {
            @Override
            public List<Inlay> inlays(long start, long end) {
                return List.of(new Inlay(offset, words, Role.HINT, false));
            }
        };
    }

    private static Layout layout(Sample sample, long cursor, boolean wrap, int width, int height) {
        return layout(Text.of(sample.source.toString()).at(cursor), sample, wrap, width, height);
    }

    private static Layout layout(Text text, VirtualText virtual, boolean wrap, int width, int height) {
        LayoutOptions options = new LayoutOptions(TAB, wrap, false, false, 1, 0);
        return new Layout(text, options, new Rect(0, 0, width, height), ShownLines.ALL, virtual);
    }

    private static Frame draw(Layout layout, Viewport view) {
        Rect area = new Rect(0, 0, layout.area.width(), layout.area.height() + 1);
        Frame frame = new Frame(area.width(), area.height());
        Selections cursor = Selections.at(layout.text.offset());
        new PaneView(area, layout, view, cursor, Decorations.NONE, new StatusBar("", List.of(), true))
                .draw(new Canvas(frame, area, Theme.monochrome()));
        return frame;
    }

    /** Where a cursor at an offset is without wrapping, and the glyph under it. */
    private record Place(long offset, int x, int y, String glyph) {}

    /** A random text with virtual text, laid out naively as it is made. */
    private static final class Sample implements VirtualText {
        final StringBuilder source = new StringBuilder();
        final List<String> rows = new ArrayList<>();
        final List<Place> places = new ArrayList<>();
        private final List<Inlay> inlays = new ArrayList<>();
        private final List<Concealed> concealed = new ArrayList<>();
        private final List<List<Row>> above = new ArrayList<>();
        private final List<List<Row>> below = new ArrayList<>();
        private final Random random;

        Sample(int seed) {
            random = new Random(seed);
            for (int line = 0; line < 4; line++) {
                source.append(line == 0 ? "" : "\n");
                above.add(virtualRows());
                addLine(Math.max(0, random.nextInt(30) - 4));
                below.add(virtualRows());
            }
        }

        private void addLine(int length) {
            StringBuilder row = new StringBuilder();
            int column = 0;
            int inlaid = 0;
            for (int i = 0; i <= length; i++) {
                if (random.nextInt(8) == 0) {
                    concealed.add(new Concealed(offset(), offset() + 5, Style.PLAIN));
                    source.append("\t漢#");
                }
                String character = i == length ? "" : CHARACTERS.get(random.nextInt(CHARACTERS.size()));
                int width = character.equals("\t") ? TAB - column % TAB : character.equals("漢") ? 2 : 1;
                String glyph = character.isBlank() ? " " : character;
                Place place = new Place(offset(), column + inlaid, rows.size(), glyph);
                if (random.nextInt(5) == 0) {
                    boolean trailing = random.nextBoolean();
                    inlays.add(new Inlay(offset(), "<字>", Role.HINT, trailing));
                    row.append("<字>");
                    inlaid += 4;
                    place = new Place(offset(), place.x + (trailing ? 0 : 4), place.y, trailing ? "<" : glyph);
                }
                places.add(place);
                source.append(character);
                row.append(character.equals("\t") ? " ".repeat(width) : character);
                column += width;
            }
            rows.add(row.toString());
        }

        private List<Row> virtualRows() {
            List<Row> added = new ArrayList<>();
            for (int left = random.nextInt(9) - 3; left > 0; left--) {
                String words = "row" + rows.size();
                rows.add(words);
                added.add(new Row(words, Role.HINT));
            }
            return added;
        }

        private long offset() {
            return Utf8.encode(source.toString()).length;
        }

        @Override
        public List<Inlay> inlays(long start, long end) {
            return inlays.stream()
                    .filter(inlay -> inlay.offset() >= start && inlay.offset() <= end)
                    .toList();
        }

        @Override
        public List<Concealed> concealed(long start, long end) {
            return concealed.stream()
                    .filter(range -> range.from() >= start && range.to() <= end)
                    .toList();
        }

        @Override
        public List<Row> rowsAbove(long line) {
            return above.get((int) line);
        }

        @Override
        public List<Row> rowsBelow(long line) {
            return below.get((int) line);
        }
    }
}
