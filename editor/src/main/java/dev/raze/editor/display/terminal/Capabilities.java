package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.NoTerminalException;
import java.util.Map;

/**
 * What the environment says of the terminal. Waiting for the terminal to answer would delay the first frame.
 *
 * @param windowed whether it is an emulator in a window, which takes or quietly ignores titles, clipboard text and
 *     keyboard protocols; a text console might print them
 */
record Capabilities(ColourPalette palette, boolean windowed, boolean linuxConsole) {
    static Capabilities of(Map<String, String> environment) throws NoTerminalException {
        String term = environment.getOrDefault("TERM", "");
        if (term.equals("dumb")) {
            throw new NoTerminalException("this terminal cannot move its cursor (TERM=dumb)");
        }
        boolean console = term.startsWith("linux") || term.startsWith("cons") || isVt(term);
        return new Capabilities(palette(term, environment), !console, term.startsWith("linux"));
    }

    private static ColourPalette palette(String term, Map<String, String> environment) {
        if (!environment.getOrDefault("NO_COLOR", "").isEmpty() || isVt(term) || term.endsWith("-mono")) {
            return ColourPalette.NONE;
        }
        String claim = environment.getOrDefault("COLORTERM", "");
        // GNU screen passes on the outer terminal's COLORTERM, but not its colours.
        boolean claimsAll = (claim.equals("truecolor") || claim.equals("24bit")) && !environment.containsKey("STY");
        if (claimsAll || term.endsWith("-direct") || environment.containsKey("WT_SESSION")) {
            return ColourPalette.TRUE_COLOUR;
        }
        boolean modern = term.equals("alacritty") || term.equals("foot") || term.equals("wezterm");
        return modern || term.contains("256") || term.endsWith("kitty") || term.endsWith("ghostty")
                ? ColourPalette.INDEXED
                : ColourPalette.BASIC;
    }

    private static boolean isVt(String term) {
        return term.startsWith("vt") && !term.startsWith("vte");
    }
}
