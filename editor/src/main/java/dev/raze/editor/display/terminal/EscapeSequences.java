package dev.raze.editor.display.terminal;

import org.jspecify.annotations.Nullable;

/** What each whole sequence means, in xterm, tmux, screen, rxvt, the Linux console and CSI-u; null for nothing. */
final class EscapeSequences {
    // Modifier parameters, which are one more than their bits.
    private static final int PLAIN = 1;
    private static final int SHIFT = 2;
    private static final int CTRL = 5;
    private static final int CTRL_SHIFT = 6;

    private static final int SHIFT_BIT = 1;
    private static final int ALT_BIT = 2;
    private static final int CTRL_BIT = 4;

    /** Super, Hyper and Meta: the editor has no such keys, and they must not pass for plain ones. */
    private static final int UNSUPPORTED_MODIFIERS = 8 | 16 | 32;

    /** Greek starts here. Only the blocks from U+1E00 to U+2BFF hold further Latin letters, and symbols. */
    private static final int FIRST_NON_LATIN = 0x370;

    private static final int FIRST_KITTY_KEY = 57344;
    private static final int LAST_KITTY_KEY = 63743;
    private static final int KITTY_F13 = 57376;
    private static final int KITTY_KEYPAD = 57399;
    private static final String[] KITTY_KEYPAD_KEYS = {
        "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", ".", "/", "*", "-", "+", "enter", "=", ",", "left", "right",
        "up", "down", "pgup", "pgdn", "home", "end", "insert", "delete"
    };

    private EscapeSequences() {}

    static Key ascii(int b) {
        return switch (b) {
            // An Enter that was typed before raw mode began arrives as a line feed.
            case '\r', '\n' -> Key.named("enter");
            case '\t' -> Key.named("tab");
            case '\b', 0x7F -> Key.named("backspace");
            case 0x1B -> Key.named("esc");
            case 0 -> ctrl(' ');
            case 0x1C, 0x1D, 0x1E -> ctrl(b + '@');
            case 0x1F -> ctrl('/');
            default -> b < ' ' ? ctrl(b + '`') : Key.of(b);
        };
    }

    private static Key ctrl(int character) {
        return Key.of(character).with(true, false, false);
    }

    static @Nullable Key character(int codePoint) {
        if (codePoint >= 0 && codePoint < 0x80) {
            return ascii(codePoint);
        }
        boolean printable = Character.isValidCodePoint(codePoint)
                && !Character.isISOControl(codePoint)
                && Character.getType(codePoint) != Character.SURROGATE;
        return printable ? Key.of(codePoint) : null;
    }

    /** {@code ESC O parameters last}. */
    static @Nullable Key ss3(String parameters, char last) {
        if (last >= 'a' && last <= 'd') {
            return modified(keyForLetter(Character.toUpperCase(last)), CTRL);
        }
        if (last == 'M' || last == 'X' || (last >= 'j' && last <= 'y')) {
            return ascii(last == 'X' ? '=' : last - '@'); // The keypad in application mode.
        }
        return modified(keyForLetter(last), number(parameters.substring(parameters.indexOf(';') + 1), PLAIN));
    }

    /** {@code ESC [ parameters last}. */
    static @Nullable Input csi(String parameters, char last) {
        if (parameters.startsWith("<")) {
            return last == 'M' || last == 'm' ? sgrMouse(parameters.substring(1).split(";", -1), last == 'm') : null;
        }
        String[] fields = parameters.split(";", -1);
        int first = number(fields[0], 1);
        String[] state = (fields.length > 1 ? fields[1] : "").split(":", -1);
        int modifiers = number(state[0], PLAIN);
        if (state.length > 1 && state[1].equals("3")) {
            return null; // A key's release.
        }
        return switch (last) {
            case 'u' -> kitty(fields[0].split(":", -1), modifiers);
            case '~' ->
                first == 27 && fields.length == 3
                        ? otherKey(number(fields[2], -1), modifiers)
                        : modified(keyForNumber(number(fields[0], -1)), modifiers);
            case '$' -> modified(keyForNumber(first), SHIFT);
            case '^' -> modified(keyForNumber(first), CTRL);
            case '@' -> parameters.isEmpty() ? null : modified(keyForNumber(first), CTRL_SHIFT);
            case 'a', 'b', 'c', 'd' ->
                parameters.isEmpty() ? modified(keyForLetter(Character.toUpperCase(last)), SHIFT) : null;
            case 'Z' -> first == 1 ? modified(Key.named("tab").with(false, false, true), modifiers) : null;
            default -> first == 1 && fields.length <= 2 ? modified(keyForLetter(last), modifiers) : null;
        };
    }

    private static @Nullable Key keyForLetter(char letter) {
        return switch (letter) {
            case 'A' -> Key.named("up");
            case 'B' -> Key.named("down");
            case 'C' -> Key.named("right");
            case 'D' -> Key.named("left");
            case 'H' -> Key.named("home");
            case 'F' -> Key.named("end");
            case 'P', 'Q', 'R', 'S' -> function(letter - 'P' + 1);
            default -> null;
        };
    }

    private static @Nullable Key keyForNumber(int number) {
        return switch (number) {
            case 1, 7 -> Key.named("home");
            case 2 -> Key.named("insert");
            case 3 -> Key.named("delete");
            case 4, 8 -> Key.named("end");
            case 5 -> Key.named("pgup");
            case 6 -> Key.named("pgdn");
            case 11, 12, 13, 14, 15 -> function(number - 10);
            case 17, 18, 19, 20, 21 -> function(number - 11);
            case 23, 24 -> function(number - 12);
            case 25, 26 -> function(number - 12);
            case 28, 29 -> function(number - 13);
            case 31, 32, 33, 34 -> function(number - 14);
            case 42, 43, 44, 45 -> function(number - 21);
            default -> null;
        };
    }

    /** The Linux console sends Shift-Tab as Alt-Tab, and Shift with F1 to F8 as F13 to F20. */
    static Key onLinuxConsole(Key key) {
        int number = key.functionNumber();
        if (number > 12) {
            return function(number - 12).with(false, false, true);
        }
        return key.name().equals("alt-tab") ? key.alias() : key;
    }

    private static Key function(int number) {
        return Key.named("f" + number);
    }

    /** The codes are the key's own, its shifted one, and the one it has on a US keyboard. */
    private static @Nullable Key kitty(String[] codes, int modifiers) {
        int code = number(codes[0], -1);
        if (code >= FIRST_KITTY_KEY && code <= LAST_KITTY_KEY) {
            return modified(kittyKey(code), modifiers);
        }
        int onUsKeyboard = codes.length > 2 ? number(codes[2], code) : code;
        if (isShortcut(modifiers) && isInNonLatinLayout(code, onUsKeyboard, modifiers)) {
            // Ctrl-S saves in a Cyrillic layout too.
            return modified(character(onUsKeyboard), modifiers);
        }
        int shifted = codes.length > 1 ? number(codes[1], -1) : -1;
        return shifted < 0 ? modified(character(code), modifiers) : otherKey(shifted, modifiers);
    }

    private static @Nullable Key kittyKey(int code) {
        if (code >= KITTY_F13 && code <= KITTY_F13 + Key.LAST_FUNCTION_KEY - 13) {
            return function(13 + code - KITTY_F13);
        }
        int index = code - KITTY_KEYPAD;
        return index >= 0 && index < KITTY_KEYPAD_KEYS.length ? Key.named(KITTY_KEYPAD_KEYS[index]) : null;
    }

    /**
     * The terminal does not name the layout, so the key has to tell. Punctuation mostly cannot, because Dvorak and
     * AZERTY also have it in the places of letters; the pairs here are those of Hebrew, Greek and Russian.
     */
    private static boolean isInNonLatinLayout(int code, int onUsKeyboard, int modifiers) {
        return switch (code) {
            case '/', ';' -> onUsKeyboard == 'q';
            case '\'' -> onUsKeyboard == 'w';
            case '.' -> onUsKeyboard == '/' && ((modifiers - 1) & CTRL_BIT) != 0;
            default -> code >= FIRST_NON_LATIN && (code < 0x1E00 || code > 0x2BFF);
        };
    }

    /** A key that is named by the character it types, which Shift and Caps Lock have already changed. */
    private static @Nullable Key otherKey(int code, int modifiers) {
        if (code <= ' ' || code == 0x7F || modifiers <= 0) {
            return modified(character(code), modifiers);
        }
        return isShortcut(modifiers) && Character.isLetter(code)
                ? modified(character(Character.toLowerCase(code)), modifiers)
                : modified(character(code), ((modifiers - 1) & ~SHIFT_BIT) + 1);
    }

    private static boolean isShortcut(int modifiers) {
        return ((modifiers - 1) & (CTRL_BIT | ALT_BIT)) != 0;
    }

    private static @Nullable Key modified(@Nullable Key key, int modifiers) {
        int bits = modifiers - 1;
        if (key == null || bits < 0 || (bits & UNSUPPORTED_MODIFIERS) != 0) {
            return null;
        }
        return key.with((bits & CTRL_BIT) != 0, (bits & ALT_BIT) != 0, (bits & SHIFT_BIT) != 0);
    }

    private static @Nullable Mouse sgrMouse(String[] fields, boolean released) {
        return fields.length == 3
                ? mouse(number(fields[0], -1), number(fields[1], -1), number(fields[2], -1), released)
                : null;
    }

    /** The form from before SGR, in which a release does not name its button. */
    static @Nullable Mouse x10Mouse(int code, int column, int row) {
        boolean released = (code & 0b1100011) == 3;
        return mouse(released ? code & ~3 : code, column, row, released);
    }

    private static @Nullable Mouse mouse(int code, int column, int row, boolean released) {
        int button = code & 3;
        boolean wheel = (code & 64) != 0;
        if (code < 0 || code >= 128 || column < 0 || row < 0 || (wheel ? released : button == 3)) {
            return null;
        }
        Mouse.Kind kind;
        if (wheel) {
            kind = switch (button) {
                case 0 -> Mouse.Kind.WHEEL_UP;
                case 1 -> Mouse.Kind.WHEEL_DOWN;
                case 2 -> Mouse.Kind.WHEEL_LEFT;
                default -> Mouse.Kind.WHEEL_RIGHT;
            };
        } else {
            kind = released ? Mouse.Kind.RELEASE : (code & 32) != 0 ? Mouse.Kind.DRAG : Mouse.Kind.PRESS;
        }
        int x = Math.max(0, column - 1);
        int y = Math.max(0, row - 1);
        return new Mouse(kind, wheel ? Mouse.LEFT : button, x, y, (code & 16) != 0, (code & 8) != 0, (code & 4) != 0);
    }

    /** A parameter's value; -1 if it is no number. */
    private static int number(String field, int whenEmpty) {
        try {
            return field.isEmpty() ? whenEmpty : Integer.parseInt(field);
        } catch (NumberFormatException e) {
            return -1;
        }
    }
}
