package dev.raze.editor.display.terminal;

import com.googlecode.lanterna.TextColor;
import dev.raze.editor.display.view.Style;

/** The colours that a terminal has, and the nearest of them to any other. */
enum ColourPalette {
    NONE,
    BASIC,
    INDEXED,
    TRUE_COLOUR;

    static final int BASIC_COLOURS = 16;

    private static final int CUBE = 16;
    private static final int GREYS = 232;

    /** The colour to send for a {@link Style}'s colour. */
    int nearest(int colour) {
        if (this == NONE) {
            return Style.DEFAULT;
        }
        if (this == TRUE_COLOUR || colour < BASIC_COLOURS) {
            return colour;
        }
        if (Style.isRgb(colour)) {
            int red = (colour >> 16) & 0xFF;
            int green = (colour >> 8) & 0xFF;
            int blue = colour & 0xFF;
            return this == BASIC ? basic(red, green, blue) : indexed(red, green, blue);
        }
        if (this == INDEXED) {
            return colour;
        }
        TextColor entry = new TextColor.Indexed(colour);
        return basic(entry.getRed(), entry.getGreen(), entry.getBlue());
    }

    /** Goes by hue: by distance, every soft colour of a theme would become the same grey. */
    private static int basic(int red, int green, int blue) {
        int high = Math.max(red, Math.max(green, blue));
        int low = Math.min(red, Math.min(green, blue));
        if (high - low < 40 || high < 75) {
            return high < 64 ? 0 : high < 150 ? 8 : high < 224 ? 7 : 15;
        }
        int middle = (high + low) / 2;
        return (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0) | (high > 208 ? 8 : 0);
    }

    /** The nearer of the colour cube and the grey ramp. Lanterna wrongly assumes that the cube's steps are even. */
    private static int indexed(int red, int green, int blue) {
        int cube = CUBE + 36 * cubeStep(red) + 6 * cubeStep(green) + cubeStep(blue);
        int grey = GREYS + Math.min(23, Math.max(0, (red + green + blue) / 3 - 3) / 10);
        // The cube has no dark shades, and its darkest would be too bright behind text.
        boolean isDarkShade = cube != CUBE && Math.max(red, Math.max(green, blue)) < 75;
        return !isDarkShade && distance(cube, red, green, blue) <= distance(grey, red, green, blue) ? cube : grey;
    }

    /** The steps are 0, 95, 135, 175, 215 and 255. */
    private static int cubeStep(int level) {
        return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
    }

    private static int distance(int index, int red, int green, int blue) {
        TextColor entry = new TextColor.Indexed(index);
        return Math.abs(entry.getRed() - red) + Math.abs(entry.getGreen() - green) + Math.abs(entry.getBlue() - blue);
    }
}
