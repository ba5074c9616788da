package dev.raze.editor.display.colour;

/** Arithmetic on colours that are written as {@code 0xRRGGBB}. */
public final class Rgb {
    private static final int WHITE = 0xffffff;
    private static final int BLACK = 0;

    private Rgb() {}

    /** The colour that lies a percentage of the way from one to another. */
    public static int mix(int from, int to, int percent) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int level = ((from >> shift & 0xff) * (100 - percent) + (to >> shift & 0xff) * percent) / 100;
            mixed |= level << shift;
        }
        return mixed;
    }

    /** A colour, made only as much lighter or darker as gives it a contrast ratio against a background. */
    public static int withContrast(int colour, int background, double ratio) {
        int extreme = contrast(WHITE, background) > contrast(BLACK, background) ? WHITE : BLACK;
        int percent = 0;
        while (percent < 100 && contrast(mix(colour, extreme, percent), background) < ratio) {
            percent += 2;
        }
        return mix(colour, extreme, percent);
    }

    /** The ratio that the Web Content Accessibility Guidelines define, from 1 to 21. */
    public static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int colour) {
        return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
    }

    private static double linear(int level) {
        double share = (level & 0xff) / 255.0;
        return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
    }
}
