package dev.raze.editor.display.terminal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A key press. The base is one character, or a name such as {@code enter}, {@code space} or {@code f3}. A letter held
 * with Ctrl or Alt is in lower case, with Shift as a modifier; a typed one is simply itself.
 */
public record Key(String base, boolean ctrl, boolean alt, boolean shift) implements Input {
    private static final List<String> NAMES = List.of(
            "enter",
            "tab",
            "esc",
            "space",
            "backspace",
            "delete",
            "insert",
            "up",
            "down",
            "left",
            "right",
            "home",
            "end",
            "pgup",
            "pgdn");

    static final int LAST_FUNCTION_KEY = 24;

    /** A named key with no modifier. */
    static Key named(String name) {
        return new Key(name, false, false, false);
    }

    /** The key that types a character. */
    public static Key of(int codePoint) {
        return named(codePoint == ' ' ? "space" : Character.toString(codePoint));
    }

    /**
     * Reads a name such as {@code ctrl-s} or {@code Shift+Alt+Up}.
     *
     * @throws IllegalArgumentException if there is no such key
     */
    public static Key parse(String name) {
        boolean ctrl = false;
        boolean alt = false;
        boolean shift = false;
        int start = 0;
        // The last character is never a separator, so that "ctrl--" and "alt-+" are keys.
        for (int end = 1; end < name.length() - 1; end++) {
            if (end > start && (name.charAt(end) == '-' || name.charAt(end) == '+')) {
                String modifier = name.substring(start, end);
                switch (modifier.toLowerCase(Locale.ROOT)) {
                    case "ctrl", "control" -> ctrl = true;
                    case "alt", "meta", "option" -> alt = true;
                    case "shift" -> shift = true;
                    default ->
                        throw new IllegalArgumentException("unknown modifier '" + modifier + "' in '" + name
                                + "' (there are ctrl, alt and shift)");
                }
                start = end + 1;
            }
        }
        String base = name.substring(start);
        boolean keepsCase = start == 0 && isCharacter(base);
        return parseBase(keepsCase ? base : base.toLowerCase(Locale.ROOT)).with(ctrl, alt, shift);
    }

    private static Key parseBase(String base) {
        if (isCharacter(base) && !Character.isISOControl(base.codePointAt(0))) {
            return of(base.codePointAt(0));
        }
        String name =
                switch (base) {
                    case "escape" -> "esc";
                    case "return" -> "enter";
                    case "del" -> "delete";
                    case "ins" -> "insert";
                    case "pageup" -> "pgup";
                    case "pagedown", "pgdown" -> "pgdn";
                    default -> base;
                };
        if (!NAMES.contains(name) && functionNumber(name) == 0) {
            throw new IllegalArgumentException("unknown key '" + base + "' (a key is one character, f1 to f"
                    + LAST_FUNCTION_KEY + ", or one of " + String.join(", ", NAMES) + ")");
        }
        return named(name);
    }

    private static int functionNumber(String name) {
        for (int number = 1; name.startsWith("f") && number <= LAST_FUNCTION_KEY; number++) {
            if (name.equals("f" + number)) {
                return number;
            }
        }
        return 0;
    }

    /** 3 for F3, and 0 if this is no function key. */
    int functionNumber() {
        return functionNumber(base);
    }

    /**
     * The key that other terminals mean by this one's bytes, or else this one. rxvt and PuTTY send Shift with F3 to F10
     * as F13 to F20, and the Linux console's Shift-Tab is Alt-Tab through tmux or ssh.
     */
    public Key alias() {
        int number = functionNumber();
        if (number >= 13 && number <= 20) {
            return new Key("f" + (number - 10), ctrl, alt, true);
        }
        return name().equals("alt-tab") ? new Key("tab", false, false, true) : this;
    }

    private static boolean isCharacter(String base) {
        return base.codePointCount(0, base.length()) == 1;
    }

    /** This key with more modifiers held, in its one canonical form. */
    Key with(boolean addCtrl, boolean addAlt, boolean addShift) {
        boolean withCtrl = ctrl || addCtrl;
        boolean withAlt = alt || addAlt;
        boolean withShift = shift || addShift;
        if (!isCharacter(base)) {
            return new Key(base, withCtrl, withAlt, withShift);
        }
        int character = base.codePointAt(0);
        if (!withCtrl && !withAlt) {
            return withShift ? of(Character.toUpperCase(character)) : this;
        }
        int lower = Character.toLowerCase(character);
        return new Key(Character.toString(lower), withCtrl, withAlt, withShift || lower != character);
    }

    /** The name that {@link #parse} reads, with the modifiers in the order ctrl, alt, shift. */
    public String name() {
        return (ctrl ? "ctrl-" : "") + (alt ? "alt-" : "") + (shift ? "shift-" : "") + base;
    }

    /** The character that this key types, if it types one. Enter and Tab do not. */
    public @Nullable String text() {
        if (ctrl || alt) {
            return null;
        }
        return base.equals("space") ? " " : isCharacter(base) ? base : null;
    }

    /** Whether it leaves a prompt or stops slow work, whatever it is bound to. */
    public boolean cancels() {
        return name().equals("esc") || name().equals("ctrl-c");
    }

    // Written out because a record's own equals links method handles on first use, which delays the first key.
    @Override
    public boolean equals(Object other) {
        return other instanceof Key key
                && base.equals(key.base)
                && ctrl == key.ctrl
                && alt == key.alt
                && shift == key.shift;
    }

    @Override
    public int hashCode() {
        return base.hashCode() * 8 + (ctrl ? 4 : 0) + (alt ? 2 : 0) + (shift ? 1 : 0);
    }

    @Override
    public String toString() {
        return name();
    }
}
