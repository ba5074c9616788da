package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.text.Utf8;
import java.util.Locale;

/** Writes any text so that a script holding it is still plain, visible text, one command to a line. */
public final class Quoting {
    private Quoting() {}

    public static String string(String text) {
        return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Bare if it can be. */
    static String name(String name) {
        return !name.isEmpty() && name.chars().allMatch(ScriptLexer::isWordPart) ? name : string(name);
    }

    /** The text with a string's escapes for whatever cannot be seen. */
    public static String visible(String text) {
        // A loop may fail in every round, and most messages are plain.
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) < 0x7F) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.append(isHidden(c) ? escape(c) : Character.toString(c)));
        return shown.toString();
    }

    static String code(String source) {
        return "`" + source.replace("`", "``") + "`";
    }

    /** A regex between slashes. It means the same, though a hidden character is now spelled out. */
    static String regex(String source) {
        StringBuilder regex = new StringBuilder("/");
        boolean quoted = false;
        int[] points = source.codePoints().toArray();
        for (int i = 0; i < points.length; i++) {
            int next = i + 1 < points.length ? points[i + 1] : '/';
            if (points[i] != '\\') {
                regex.append(inRegex(points[i], quoted));
            } else if (quoted && next != 'E') {
                // Between \Q and \E a backslash is itself, yet the lexer would pair it with what follows.
                regex.append(next == '/' || next == '\\' || isHidden(next) ? "\\E\\\\\\Q" : "\\");
            } else {
                regex.append(next == '/' || isHidden(next) ? "" : "\\").append(inRegex(next, false));
                quoted = next == 'Q';
                i++;
            }
        }
        return regex.append('/').toString();
    }

    private static String inRegex(int c, boolean quoted) {
        if (!isHidden(c)) {
            return c == '/' ? "\\/" : Character.toString(c);
        }
        String escape = c == '\n' || c == '\r' || c == '\t' ? escape(c) : "\\x{" + hex(c) + "}";
        return quoted ? "\\E" + escape + "\\Q" : escape;
    }

    private static String escape(int c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case 0x1B -> "\\e";
            default -> Utf8.isStray(c) ? "\\x" + hex(c & 0xFF) : "\\u{" + hex(c) + "}";
        };
    }

    /** Controls, bidi marks, invalid bytes and the like; but not the joiners, which emoji and words are made with. */
    private static boolean isHidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> c != 0x200C && c != 0x200D;
            default -> false;
        };
    }

    private static String hex(int value) {
        return Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }
}
