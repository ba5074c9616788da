package dev.raze.editor.display.colour;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The colours from which a theme is made, each as {@code 0xRRGGBB}. docs/configuration.md credits their authors.
 *
 * @param bar the background of the status line
 */
public record Scheme(
        int text, int background, int bar, int grey, int red, int amber, int green, int cyan, int blue, int purple) {
    public static final List<String> NAMES = List.of(
            "dark",
            "light",
            "catppuccin-latte",
            "catppuccin-mocha",
            "dracula",
            "gruvbox-dark",
            "gruvbox-light",
            "nord",
            "solarized-dark",
            "solarized-light",
            "tokyo-night");

    /** The scheme with one of the {@link #NAMES}. */
    public static @Nullable Scheme named(String name) {
        return switch (name) {
            case "dark" -> of("dadde3 16181d 4a505c 8a919e ff6b6b f0c050 7fdc6a 4fd6d6 74a8ff e08cff");
            case "light" -> of("1f2328 fcfcfa d4d7dc 6e747c c01c28 a84a00 14801c 007a85 1245c8 9c1fb0");
            case "catppuccin-latte" -> of("4c4f69 eff1f5 ccd0da 7c7f93 d20f39 fe640b 40a02b 179299 1e66f5 8839ef");
            case "catppuccin-mocha" -> of("cdd6f4 1e1e2e 313244 9399b2 f38ba8 fab387 a6e3a1 94e2d5 89b4fa cba6f7");
            case "dracula" -> of("f8f8f2 282a36 44475a 6272a4 ff5555 ffb86c 50fa7b 8be9fd bd93f9 ff79c6");
            case "gruvbox-dark" -> of("ebdbb2 282828 504945 928374 fb4934 fabd2f b8bb26 8ec07c 83a598 d3869b");
            case "gruvbox-light" -> of("3c3836 fbf1c7 d5c4a1 7c6f64 9d0006 af3a03 79740e 427b58 076678 8f3f71");
            case "nord" -> of("d8dee9 2e3440 434c5e 4c566a bf616a ebcb8b a3be8c 8fbcbb 81a1c1 b48ead");
            case "solarized-dark" -> of("93a1a1 002b36 21464f 586e75 dc322f b58900 859900 2aa198 268bd2 d33682");
            case "solarized-light" -> of("586e75 fdf6e3 eee8d5 93a1a1 dc322f b58900 859900 2aa198 268bd2 d33682");
            case "tokyo-night" -> of("c0caf5 1a1b26 292e42 565f89 f7768e ff9e64 9ece6a 2ac3de 7aa2f7 bb9af7");
            default -> null;
        };
    }

    public boolean isLight() {
        return Rgb.contrast(background, 0) > Rgb.contrast(text, 0);
    }

    /** The background, with a percentage of a colour in it. */
    public int tinted(int colour, int percent) {
        return Rgb.mix(background, colour, percent);
    }

    private static Scheme of(String colours) {
        String[] words = colours.split(" ", -1);
        int[] rgb = new int[words.length];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = Integer.parseInt(words[i], 16);
        }
        return new Scheme(rgb[0], rgb[1], rgb[2], rgb[3], rgb[4], rgb[5], rgb[6], rgb[7], rgb[8], rgb[9]);
    }
}
