package dev.raze.editor.display.view;

/**
 * How a cell looks. A colour is {@link #DEFAULT}, an index from 0 to 255 in the terminal's palette, or an {@link #rgb}
 * value; the terminal degrades it to what it can show.
 */
public record Style(int foreground, int background, int attributes) {
    public static final int DEFAULT = -1;

    public static final int BOLD = 1;
    public static final int DIM = 2;
    public static final int ITALIC = 4;
    public static final int UNDERLINE = 8;
    public static final int REVERSE = 16;

    public static final Style PLAIN = new Style(DEFAULT, DEFAULT, 0);

    private static final int RGB_FLAG = 1 << 24;

    /** The colour for {@code 0xRRGGBB}. */
    public static int rgb(int value) {
        return RGB_FLAG | value;
    }

    public static boolean isRgb(int colour) {
        return colour >= RGB_FLAG;
    }

    public boolean has(int attribute) {
        return (attributes & attribute) != 0;
    }

    /** This style laid over another, which shows through where this has no colour. */
    public Style over(Style below) {
        return new Style(
                foreground == DEFAULT ? below.foreground : foreground,
                background == DEFAULT ? below.background : background,
                attributes | below.attributes);
    }

    /** This style as if it had been laid over {@code to} and not {@code from}. One with its own background is kept. */
    Style rebased(Style from, Style to) {
        if (equals(from)) {
            return to;
        }
        return background != from.background || has(REVERSE)
                ? this
                : new Style(
                        foreground == from.foreground ? to.foreground : foreground,
                        to.background,
                        attributes | to.attributes);
    }

    // Written out because a record's own equals links method handles on first use, which delays the first frame.
    @Override
    public boolean equals(Object other) {
        return other instanceof Style style
                && foreground == style.foreground
                && background == style.background
                && attributes == style.attributes;
    }

    @Override
    public int hashCode() {
        return (foreground * 31 + background) * 31 + attributes;
    }
}
