package dev.raze.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A line chart in SVG. Its y axis is logarithmic, because the libraries lie orders of magnitude apart. */
final class SvgLineChart {
    /** One for each library, the same in every chart. */
    private static final List<String> COLOURS = List.of("#0072b2", "#56b4e9", "#e69f00", "#009e73", "#d55e00");

    private static final int LEFT = 70;
    private static final int RIGHT = 530;
    private static final int TOP = 45;
    private static final int BOTTOM = 345;
    private static final int X_TICKS = 4;

    private final StringBuilder svg = new StringBuilder("""
            <svg xmlns="http://www.w3.org/2000/svg" width="780" height="400" font-family="sans-serif" font-size="13">
            <rect width="780" height="400" fill="white"/>
            """);
    private final List<PlotSeries> series = new ArrayList<>();
    private int maxX;
    private int lowestPower = Integer.MAX_VALUE;
    private int highestPower = Integer.MIN_VALUE;

    private record PlotPoint(int x, double y) {}

    private record PlotSeries(SequenceLibrary library, List<PlotPoint> points) {}

    SvgLineChart(String title, String xName, String yName) {
        text((LEFT + RIGHT) / 2, 22, "middle", title);
        text((LEFT + RIGHT) / 2, BOTTOM + 42, "middle", xName);
        text(LEFT - 8, TOP - 16, "end", yName);
    }

    /** Adds a line through the multiples of a step at which the function is not NaN. */
    void add(SequenceLibrary library, int step, int steps, IntToDoubleFunction function) {
        List<PlotPoint> points = new ArrayList<>();
        maxX = Math.max(maxX, step * steps);
        for (int i = 1; i <= steps; i++) {
            double y = function.applyAsDouble(i * step);
            if (y > 0) {
                points.add(new PlotPoint(i * step, y));
                lowestPower = Math.min(lowestPower, (int) Math.floor(Math.log10(y)));
                highestPower = Math.max(highestPower, (int) Math.floor(Math.log10(y)) + 1);
            }
        }
        series.add(new PlotSeries(library, points));
    }

    /** Writes the chart into the docs folder. */
    void write(String name) throws IOException {
        drawAxes();
        for (int i = 0; i < series.size(); i++) {
            String colour = COLOURS.get(series.get(i).library.ordinal());
            int legend = TOP + 10 + 22 * i;
            line(
                    colour,
                    2,
                    series.get(i).points.stream()
                            .map(point -> x(point.x) + "," + y(point.y))
                            .toList());
            line(colour, 3, List.of((RIGHT + 10) + "," + legend, (RIGHT + 28) + "," + legend));
            text(RIGHT + 34, legend + 4, "start", series.get(i).library.title);
        }
        Path file = Files.createDirectories(Bench.ROOT.resolve("docs")).resolve(name);
        Files.writeString(file, svg + "</svg>\n");
        System.err.println("bench: wrote " + file);
    }

    private void drawAxes() {
        for (int power = lowestPower; power <= highestPower; power++) {
            long y = y(Math.pow(10, power));
            line("#ccc", 1, List.of(LEFT + "," + y, RIGHT + "," + y));
            text(LEFT - 8, y + 4, "end", BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString());
        }
        for (int tick = 0; tick <= X_TICKS; tick++) {
            long value = (long) maxX * tick / X_TICKS;
            line("#ccc", 1, List.of(x(value) + "," + TOP, x(value) + "," + BOTTOM));
            text(x(value), BOTTOM + 20, "middle", MarkdownTable.format(value));
        }
    }

    private long x(long value) {
        return LEFT + value * (RIGHT - LEFT) / maxX;
    }

    private long y(double value) {
        return Math.round(BOTTOM - (Math.log10(value) - lowestPower) * (BOTTOM - TOP) / (highestPower - lowestPower));
    }

    private void line(String colour, int width, List<String> points) {
        svg.append("<polyline fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" points=\"%s\"/>\n"
                .formatted(colour, width, String.join(" ", points)));
    }

    private void text(long x, long y, String anchor, String text) {
        svg.append("<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>\n".formatted(x, y, anchor, text));
    }
}
