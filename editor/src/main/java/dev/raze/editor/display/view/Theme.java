package dev.raze.editor.display.view;

import static dev.raze.editor.display.view.Style.BOLD;
import static dev.raze.editor.display.view.Style.DEFAULT;
import static dev.raze.editor.display.view.Style.DIM;
import static dev.raze.editor.display.view.Style.ITALIC;
import static dev.raze.editor.display.view.Style.REVERSE;
import static dev.raze.editor.display.view.Style.UNDERLINE;

import dev.raze.editor.display.colour.Rgb;
import dev.raze.editor.display.colour.Scheme;
import dev.raze.editor.engine.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The look of every {@link Role} and {@link Token}; immutable. Styles come already laid over {@link Role#TEXT}, except
 * those of the roles that are {@linkplain Role#isOverlay overlays}.
 */
public final class Theme {
    /** The least contrast of text, a little over the 4.5 that the accessibility guidelines ask for. */
    private static final double READABLE = 4.6;

    private static final Role[] ROLES = Role.values();
    private static final int SLOTS = ROLES.length + Token.values().length;

    // Both hold the roles, then the tokens.
    private final Style[] given;
    private final Style[] shown = new Style[SLOTS];

    private Theme(Style[] given) {
        this.given = given;
        Style text = given[slot(Role.TEXT)];
        for (int i = 0; i < SLOTS; i++) {
            shown[i] = i < ROLES.length && ROLES[i].isOverlay() ? given[i] : given[i].over(text);
        }
    }

    public Style style(Role role) {
        return shown[slot(role)];
    }

    public Style style(Token token) {
        return shown[slot(token)];
    }

    public Theme with(Role role, Style style) {
        return new Draft(given).set(style, role).done();
    }

    public Theme with(Token token, Style style) {
        return new Draft(given).set(style, token).done();
    }

    /**
     * With the tints that can be made only once the terminal's own colours are known, each as {@code 0xRRGGBB}. They set
     * the colour of text too, so that they stay readable if the terminal then changes from dark to light.
     */
    public Theme onTerminal(int text, int background) {
        if (style(Role.TEXT).background() != DEFAULT) {
            return this;
        }
        Style ink = style(Role.TEXT).over(ink(Style.rgb(text)));
        Map<Role, Style> tints = Map.of(
                Role.CURRENT_LINE, paper(Rgb.mix(background, text, 9)).over(ink),
                Role.PINNED_LINE, paper(Rgb.mix(background, text, 13)).over(ink),
                Role.ADDED_LINE, paper(Rgb.mix(background, 0x20c040, 18)).over(ink),
                Role.CHANGED_LINE, paper(Rgb.mix(background, 0x4080ff, 18)).over(ink),
                Role.REMOVED_LINE, paper(Rgb.mix(background, 0xff4040, 18)).over(ink),
                Role.GUIDE, ink(Style.rgb(Rgb.mix(background, text, 28))));
        Theme standard = standard();
        Draft draft = new Draft(given);
        tints.forEach((role, tint) -> {
            if (given[slot(role)].equals(standard.given[slot(role)])) {
                draft.set(tint, role);
            }
        });
        return draft.done();
    }

    public static List<String> names() {
        List<String> names = new ArrayList<>(Scheme.NAMES);
        names.add(0, "default");
        return names;
    }

    /** The built-in theme with one of the {@link #names}. */
    public static @Nullable Theme named(String name) {
        if (name.equals("default")) {
            return standard();
        }
        Scheme scheme = Scheme.named(name);
        return scheme == null ? null : painted(scheme);
    }

    /** The terminal's own background and palette, without the hues that vanish on black or on white. */
    public static Theme standard() {
        int black = 0;
        int red = 1;
        int green = 2;
        int yellow = 3;
        int blue = 4;
        int magenta = 5;
        int cyan = 6;
        int brightBlue = 12;
        int white = 15;
        int orange = 166;
        int grey = 244; // Colour 8 is the background itself in some palettes.
        return new Draft()
                .set(ink(magenta), Token.KEYWORD)
                .set(ink(cyan), Token.TYPE, Token.VARIABLE, Token.META)
                .set(ink(green), Token.STRING, Token.ADDED)
                .set(ink(red), Token.NUMBER, Token.REMOVED)
                .set(ink(grey), Token.COMMENT, Role.UNCOMMITTED)
                .set(ink(brightBlue), Token.FUNCTION)
                .set(new Style(grey, DEFAULT, ITALIC), Role.INLAY_HINT)
                .set(only(BOLD | UNDERLINE), Role.OCCURRENCE)
                .set(new Style(brightBlue, DEFAULT, BOLD), Token.HEADING)
                .set(new Style(white, blue, 0), Role.SELECTION, Role.MENU_SELECTED)
                .set(new Style(black, yellow, 0), Role.MATCH)
                .set(new Style(black, green, 0), Role.CHANGED_TEXT)
                .set(new Style(white, red, 0), Role.REMOVED_TEXT)
                .set(new Style(white, magenta, BOLD), Role.CONFLICT)
                .set(new Style(white, red, BOLD), Role.RECORDING)
                .set(new Style(red, DEFAULT, BOLD), Role.ERROR, Role.CONTROL)
                .set(new Style(grey, DEFAULT, REVERSE), Role.STATUS_INACTIVE)
                .set(ink(grey), Role.WHITESPACE, Role.LINE_NUMBER, Role.TAB, Role.HINT, Role.MENU_DETAIL, Role.BORDER)
                .set(new Style(orange, DEFAULT, BOLD), Role.WARNING)
                .set(new Style(red, DEFAULT, UNDERLINE), Role.ERROR_RANGE)
                .set(new Style(orange, DEFAULT, UNDERLINE), Role.WARNING_RANGE)
                .set(only(UNDERLINE), Role.NOTE_RANGE)
                .set(ink(green), Role.ADDED, Role.ADDED_LINE)
                .set(ink(brightBlue), Role.CHANGED, Role.CHANGED_LINE)
                .set(ink(red), Role.REMOVED, Role.REMOVED_LINE)
                .set(new Style(brightBlue, DEFAULT, BOLD), Role.HINT_KEY, Role.PROMPT)
                .set(only(REVERSE), Role.STATUS, Role.EXTRA_CURSOR)
                .set(new Style(grey, DEFAULT, DIM), Role.GUIDE, Role.FILLER)
                .set(only(REVERSE | BOLD), Role.TAB_ACTIVE)
                .set(only(BOLD), Role.CURRENT_LINE_NUMBER)
                .set(only(BOLD | UNDERLINE), Role.BRACKET, Role.MENU_MATCH)
                .done();
    }

    /** Attributes only, for NO_COLOR and terminals without colours. */
    public static Theme monochrome() {
        return new Draft()
                .set(only(BOLD), Token.KEYWORD, Token.HEADING, Token.ADDED)
                .set(only(ITALIC), Token.STRING)
                .set(only(DIM | ITALIC), Role.INLAY_HINT)
                .set(only(UNDERLINE), Role.OCCURRENCE)
                .set(only(UNDERLINE), Role.ERROR_RANGE, Role.WARNING_RANGE, Role.NOTE_RANGE)
                .set(only(DIM), Token.COMMENT, Token.REMOVED, Role.UNCOMMITTED)
                .set(only(BOLD | UNDERLINE), Role.REMOVED_TEXT, Role.CONFLICT)
                .set(only(REVERSE), Role.SELECTION, Role.STATUS, Role.TAB_ACTIVE, Role.MENU_SELECTED)
                .set(only(REVERSE | UNDERLINE), Role.EXTRA_CURSOR)
                .set(only(REVERSE | BOLD), Role.RECORDING)
                .set(only(REVERSE | DIM), Role.STATUS_INACTIVE)
                .set(only(DIM), Role.GUIDE, Role.FILLER)
                .set(only(BOLD | UNDERLINE), Role.MATCH, Role.BRACKET, Role.MENU_MATCH, Role.CHANGED_TEXT)
                .set(only(BOLD), Role.CONTROL, Role.CURRENT_LINE_NUMBER, Role.HINT_KEY, Role.PROMPT, Role.ERROR)
                .set(only(DIM), Role.WHITESPACE, Role.LINE_NUMBER, Role.MENU_DETAIL, Role.BORDER)
                .done();
    }

    /** Every colour of text is moved, if need be, until it can be read on the strongest tint. */
    private static Theme painted(Scheme scheme) {
        int strongest = scheme.tinted(scheme.text(), 7);
        Style text = readable(scheme.text(), strongest, READABLE + 1);
        Style grey = readable(scheme.grey(), scheme.background(), READABLE);
        Style red = readable(scheme.red(), strongest, READABLE);
        Style green = readable(scheme.green(), strongest, READABLE);
        Style cyan = readable(scheme.cyan(), strongest, READABLE);
        Style blue = readable(scheme.blue(), strongest, READABLE);
        Style amber = readable(scheme.amber(), strongest, READABLE);
        Style bold = only(BOLD);
        // A dark tint of amber would be grey in 256 colours.
        Style match = scheme.isLight()
                ? block(scheme.text(), scheme.tinted(scheme.amber(), 50))
                : block(scheme.background(), scheme.amber());
        return new Draft()
                .set(text.over(paper(scheme.background())), Role.TEXT)
                .set(readable(scheme.purple(), strongest, READABLE), Token.KEYWORD)
                .set(cyan, Token.TYPE, Token.VARIABLE)
                .set(green, Token.STRING, Token.ADDED, Role.ADDED)
                .set(amber, Token.NUMBER, Token.META)
                .set(grey, Token.COMMENT, Role.UNCOMMITTED)
                .set(blue, Token.FUNCTION, Role.CHANGED)
                .set(red, Token.REMOVED, Role.REMOVED)
                .set(only(ITALIC).over(grey), Role.INLAY_HINT)
                .set(bold.over(blue), Token.HEADING)
                .set(paper(scheme.tinted(scheme.text(), 6)), Role.CURRENT_LINE)
                .set(paper(strongest), Role.PINNED_LINE)
                .set(paper(scheme.tinted(scheme.text(), 16)), Role.OCCURRENCE)
                .set(paper(scheme.tinted(scheme.green(), 11)), Role.ADDED_LINE)
                .set(paper(scheme.tinted(scheme.blue(), 11)), Role.CHANGED_LINE)
                .set(paper(scheme.tinted(scheme.red(), 11)), Role.REMOVED_LINE)
                .set(ink(Style.rgb(scheme.tinted(scheme.text(), 22))), Role.GUIDE, Role.FILLER)
                .set(block(scheme.text(), scheme.tinted(scheme.blue(), 40)), Role.SELECTION, Role.MENU_SELECTED)
                .set(bold.over(block(scheme.background(), scheme.blue())), Role.TAB_ACTIVE)
                .set(block(scheme.text(), scheme.bar()), Role.STATUS)
                .set(block(scheme.grey(), scheme.bar()), Role.STATUS_INACTIVE)
                .set(match, Role.MATCH)
                .set(block(scheme.text(), scheme.tinted(scheme.green(), 40)), Role.CHANGED_TEXT)
                .set(block(scheme.text(), scheme.tinted(scheme.red(), 40)), Role.REMOVED_TEXT)
                .set(bold.over(block(scheme.background(), scheme.purple())), Role.CONFLICT)
                .set(bold.over(block(scheme.background(), scheme.red())), Role.RECORDING)
                .set(bold.over(red), Role.ERROR, Role.CONTROL)
                .set(grey, Role.WHITESPACE, Role.LINE_NUMBER, Role.TAB, Role.HINT, Role.MENU_DETAIL, Role.BORDER)
                .set(bold.over(amber), Role.WARNING)
                .set(only(UNDERLINE).over(red), Role.ERROR_RANGE)
                .set(only(UNDERLINE).over(amber), Role.WARNING_RANGE)
                .set(only(UNDERLINE), Role.NOTE_RANGE)
                .set(bold.over(cyan), Role.HINT_KEY, Role.PROMPT)
                .set(bold, Role.CURRENT_LINE_NUMBER)
                .set(only(REVERSE), Role.EXTRA_CURSOR)
                .set(only(BOLD | UNDERLINE), Role.BRACKET, Role.MENU_MATCH)
                .done();
    }

    private static Style readable(int colour, int background, double contrast) {
        return ink(Style.rgb(Rgb.withContrast(colour, background, contrast)));
    }

    private static Style block(int foreground, int background) {
        return readable(foreground, background, READABLE + 1.5).over(paper(background));
    }

    private static Style paper(int rgb) {
        return new Style(DEFAULT, Style.rgb(rgb), 0);
    }

    private static Style ink(int colour) {
        return new Style(colour, DEFAULT, 0);
    }

    private static Style only(int attributes) {
        return new Style(DEFAULT, DEFAULT, attributes);
    }

    @SuppressWarnings("EnumOrdinal") // The slot never leaves this class.
    private static int slot(Enum<?> part) {
        return part instanceof Token ? ROLES.length + part.ordinal() : part.ordinal();
    }

    private static final class Draft {
        private final Style[] styles;

        Draft() {
            styles = new Style[SLOTS];
            Arrays.fill(styles, Style.PLAIN);
        }

        Draft(Style[] from) {
            styles = from.clone();
        }

        Draft set(Style style, Enum<?>... parts) {
            for (Enum<?> part : parts) {
                styles[slot(part)] = style;
            }
            return this;
        }

        Theme done() {
            return new Theme(styles);
        }
    }
}
