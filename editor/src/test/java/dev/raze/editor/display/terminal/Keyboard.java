package dev.raze.editor.display.terminal;

import java.util.Map;

/** What xterm sends for a key, or a CSI-u terminal where xterm's form would be ambiguous. */
final class Keyboard {
    private static final Map<String, String> LETTERED = Map.of(
            "up", "A", "down", "B", "right", "C", "left", "D", "home", "H", "end", "F", "f1", "P", "f2", "Q", "f3", "R",
            "f4", "S");
    private static final Map<String, Integer> NUMBERED = Map.of("insert", 2, "delete", 3, "pgup", 5, "pgdn", 6);
    private static final int[] F5_ONWARDS = {15, 17, 18, 19, 20, 21, 23, 24};
    private static final Map<String, Integer> CODES =
            Map.of("enter", 13, "tab", 9, "esc", 27, "space", 32, "backspace", 127);

    private Keyboard() {}

    static String sequence(Key key) {
        String base = key.base();
        int modifiers = 1 + (key.shift() ? 1 : 0) + (key.alt() ? 2 : 0) + (key.ctrl() ? 4 : 0);
        String suffix = modifiers == 1 ? "" : ";" + modifiers;
        if (LETTERED.containsKey(base)) {
            return (modifiers == 1 ? "\033O" : "\033[1" + suffix) + LETTERED.get(base);
        }
        if (NUMBERED.containsKey(base)) {
            return "\033[" + NUMBERED.get(base) + suffix + "~";
        }
        if (base.matches("f\\d+")) {
            return "\033[" + F5_ONWARDS[Integer.parseInt(base.substring(1)) - 5] + suffix + "~";
        }
        int code = CODES.getOrDefault(base, base.codePointAt(0));
        if (modifiers == 1 && code != 27) {
            return Character.toString(code);
        }
        if (modifiers == 5 && base.matches("[a-z&&[^hijm]]")) {
            return Character.toString(code & 0x1F);
        }
        return "\033[" + code + suffix + "u";
    }
}
