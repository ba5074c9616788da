package dev.raze.editor.display.terminal;

/**
 * Text that came too fast to have been typed, with line feeds for Enter. It is a paste from a terminal that does not
 * bracket its pastes, unless a program sent it or it was typed ahead.
 */
public record Burst(String text) implements Input {
    /** Fewer characters than this can be keys that a slow link has delivered together. */
    private static final int SHORTEST = 32;

    /** Whether text that came all at once is a paste: it is long, or several of its lines bring their own indentation. */
    public static boolean isPaste(CharSequence text) {
        if (text.length() >= SHORTEST) {
            return true;
        }
        int indented = 0;
        for (int i = 1; i < text.length(); i++) {
            indented += text.charAt(i - 1) == '\n' && (text.charAt(i) == ' ' || text.charAt(i) == '\t') ? 1 : 0;
        }
        return indented > 1;
    }

    /** The key that types one of its characters. */
    public static Key keyFor(int codePoint) {
        return codePoint < 0x80 ? EscapeSequences.ascii(codePoint) : Key.of(codePoint);
    }
}
