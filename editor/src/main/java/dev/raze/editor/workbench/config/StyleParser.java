package dev.raze.editor.workbench.config;

import dev.raze.editor.display.view.Style;
import dev.raze.editor.engine.base.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a style written as words: {@code "bold #ffcc00 on blue"}. */
final class StyleParser {
    private static final Map<String, Integer> ATTRIBUTES = Map.of(
            "bold", Style.BOLD,
            "dim", Style.DIM,
            "italic", Style.ITALIC,
            "underline", Style.UNDERLINE,
            "reverse", Style.REVERSE);

    private static final List<String> PALETTE = palette();

    private StyleParser() {}

    static Style parse(String words) {
        int foreground = Style.DEFAULT;
        int background = Style.DEFAULT;
        int attributes = 0;
        boolean afterOn = false;
        for (String word : words.strip().toLowerCase(Locale.ROOT).split("[\\s\\h]+", -1)) {
            if (afterOn) {
                background = colour(word);
            } else if (ATTRIBUTES.containsKey(word)) {
                attributes |= ATTRIBUTES.get(word);
            } else if (!word.equals("on") && !word.isEmpty()) {
                if (foreground != Style.DEFAULT && colour(word) != foreground) {
                    throw new IllegalArgumentException("a background colour needs 'on' before it");
                }
                foreground = colour(word);
            }
            afterOn = word.equals("on");
        }
        if (afterOn) {
            throw new IllegalArgumentException("a colour must follow 'on'");
        }
        return new Style(foreground, background, attributes);
    }

    private static int colour(String word) {
        if (word.equals("default")) {
            return Style.DEFAULT;
        }
        if (PALETTE.contains(word)) {
            return PALETTE.indexOf(word);
        }
        if (word.matches("#[0-9a-f]{6}")) {
            return Style.rgb(Integer.parseInt(word.substring(1), 16));
        }
        if (word.matches("[0-9]{1,3}") && Integer.parseInt(word) < 256) {
            return Integer.parseInt(word);
        }
        if (!Character.isLetter(word.charAt(0))) {
            throw new IllegalArgumentException("a colour is a name, 0 to 255, or #rrggbb, not '" + word + "'");
        }
        List<String> known = new ArrayList<>(PALETTE);
        known.addAll(ATTRIBUTES.keySet());
        throw new IllegalArgumentException(Spelling.unknown("colour or attribute", word, known));
    }

    private static List<String> palette() {
        List<String> names =
                new ArrayList<>(List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"));
        for (String name : List.copyOf(names)) {
            names.add("bright-" + name);
        }
        return names;
    }
}
