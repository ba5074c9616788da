package dev.raze.editor.features.colourcodes;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.StyleCodes;
import dev.raze.editor.engine.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Conceals the codes by which programs style their output. Those for colours only ever choose a style for raze to draw in. */
record ColourCodes(Text text) implements VirtualText {

    private static final int PALETTE = 5;
    private static final int RGB = 2;

    /** Each line starts plain, as it does in less. */
    @Override
    public List<Concealed> concealed(long start, long end) {
        List<Concealed> codes = new ArrayList<>();
        Style style = Style.PLAIN;
        byte[] line = text.bytes(start, end);
        for (int at = 0; at < line.length; ) {
            int after = StyleCodes.endOf(line, at);
            if (after > at) {
                boolean isColour = line[after - 1] == 'm';
                style = isColour
                        ? after(style, new String(line, at + 2, after - at - 3, StandardCharsets.US_ASCII))
                        : style;
                codes.add(new Concealed(start + at, start + after, style));
            }
            at = Math.max(at + 1, after);
        }
        return codes;
    }

    /** @param parameters what stands between {@code ESC [} and {@code m} */
    private static Style after(Style before, String parameters) {
        Style style = before;
        Deque<String> rest = new ArrayDeque<>(List.of(parameters.split(";", -1)));
        while (!rest.isEmpty()) {
            Deque<String> parts = new ArrayDeque<>(List.of(rest.remove().split(":", -1)));
            int code = number(parts);
            if (code == 38 || code == 48 || code == 58) {
                int colour = parts.isEmpty() ? colour(rest) : colour(withoutColourSpace(parts));
                style = code == 38 ? foreground(style, colour) : code == 48 ? background(style, colour) : style;
            } else {
                // 4:0 takes an underline away.
                style = apply(style, code == 4 && !parts.isEmpty() && number(parts) == 0 ? 24 : code);
            }
        }
        return style;
    }

    private static Style apply(Style style, int code) {
        return switch (code) {
            case 0 -> Style.PLAIN;
            case 1 -> attributes(style, Style.BOLD, 0);
            case 2 -> attributes(style, Style.DIM, 0);
            case 3 -> attributes(style, Style.ITALIC, 0);
            case 4 -> attributes(style, Style.UNDERLINE, 0);
            case 7 -> attributes(style, Style.REVERSE, 0);
            case 22 -> attributes(style, 0, Style.BOLD | Style.DIM);
            case 23 -> attributes(style, 0, Style.ITALIC);
            case 24 -> attributes(style, 0, Style.UNDERLINE);
            case 27 -> attributes(style, 0, Style.REVERSE);
            case 30, 31, 32, 33, 34, 35, 36, 37 -> foreground(style, code - 30);
            case 39 -> foreground(style, Style.DEFAULT);
            case 40, 41, 42, 43, 44, 45, 46, 47 -> background(style, code - 40);
            case 49 -> background(style, Style.DEFAULT);
            case 90, 91, 92, 93, 94, 95, 96, 97 -> foreground(style, code - 90 + 8);
            case 100, 101, 102, 103, 104, 105, 106, 107 -> background(style, code - 100 + 8);
            default -> style;
        };
    }

    /** The standard's form is {@code 2:SPACE:R:G:B}, but many programs leave the colour space out. */
    private static Deque<String> withoutColourSpace(Deque<String> parts) {
        if (parts.size() > 4) {
            String kind = parts.remove();
            parts.remove();
            parts.push(kind);
        }
        return parts;
    }

    private static int colour(Deque<String> parts) {
        return switch (number(parts)) {
            case PALETTE -> number(parts);
            case RGB -> Style.rgb(number(parts) << 16 | number(parts) << 8 | number(parts));
            default -> Style.DEFAULT;
        };
    }

    /** Takes the next number, up to 255. One that is left out is 0. */
    private static int number(Deque<String> parts) {
        int value = 0;
        for (char digit : Objects.requireNonNullElse(parts.poll(), "").toCharArray()) {
            value = Math.min(255, value * 10 + Math.min(9, digit - '0'));
        }
        return value;
    }

    private static Style attributes(Style style, int added, int removed) {
        return new Style(style.foreground(), style.background(), (style.attributes() | added) & ~removed);
    }

    private static Style foreground(Style style, int colour) {
        return new Style(colour, style.background(), style.attributes());
    }

    private static Style background(Style style, int colour) {
        return new Style(style.foreground(), colour, style.attributes());
    }
}
