package dev.raze.editor.display.view;

import static dev.raze.editor.display.view.Style.BOLD;
import static dev.raze.editor.display.view.Style.DEFAULT;
import static dev.raze.editor.display.view.Style.DIM;
import static dev.raze.editor.display.view.Style.ITALIC;
import static dev.raze.editor.display.view.Style.REVERSE;
import static dev.raze.editor.display.view.Style.UNDERLINE;

import dev.raze.editor.engine.syntax.Token;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The look of every {@link Role} and {@link Token}; immutable. Styles come already laid over {@link Role#TEXT}, except
 * those of the roles that are {@linkplain Role#isOverlay overlays}.
 */
public final class Theme {
    public static final List<String> NAMES = List.of("default", "dark", "light");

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

    /** The built-in theme with one of the {@link #NAMES}. */
    public static @Nullable Theme named(String name) {
        return switch (name) {
            case "default" -> standard();
            case "dark" -> dark();
            case "light" -> light();
            default -> null;
        };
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
                .set(new Style(cyan, DEFAULT, BOLD), Role.HINT_KEY, Role.PROMPT)
                .set(only(REVERSE), Role.STATUS, Role.EXTRA_CURSOR, Role.POPUP)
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
                .set(only(REVERSE | DIM), Role.STATUS_INACTIVE, Role.POPUP)
                .set(only(BOLD | UNDERLINE), Role.MATCH, Role.BRACKET, Role.MENU_MATCH, Role.CHANGED_TEXT)
                .set(only(BOLD), Role.CONTROL, Role.CURRENT_LINE_NUMBER, Role.HINT_KEY, Role.PROMPT, Role.ERROR)
                .set(only(DIM), Role.WHITESPACE, Role.LINE_NUMBER, Role.MENU_DETAIL, Role.BORDER)
                .done();
    }

    private static Theme dark() {
        return painted(
                rgb(0xdadde3, 0x16181d),
                rgb(0xf2f4f8, 0x1f3fb0),
                rgb(0xdadde3, 0x4a505c),
                new Hues(0x8a919e, 0xff6b6b, 0xf0c050, 0x7fdc6a, 0x4fd6d6, 0x74a8ff, 0xe08cff));
    }

    private static Theme light() {
        return painted(
                rgb(0x1f2328, 0xfcfcfa),
                rgb(0xffffff, 0x1f55d0),
                rgb(0x1f2328, 0xd4d7dc),
                new Hues(0x6e747c, 0xc01c28, 0xa84a00, 0x14801c, 0x007a85, 0x1245c8, 0x9c1fb0));
    }

    /** The colours of a theme's text, each as {@code 0xRRGGBB}. */
    private record Hues(int grey, int red, int amber, int green, int cyan, int blue, int purple) {}

    private static Theme painted(Style text, Style selection, Style bar, Hues hues) {
        Style grey = ink(Style.rgb(hues.grey));
        Style red = ink(Style.rgb(hues.red));
        Style green = ink(Style.rgb(hues.green));
        Style cyan = ink(Style.rgb(hues.cyan));
        Style blue = ink(Style.rgb(hues.blue));
        Style amber = ink(Style.rgb(hues.amber));
        Style bold = only(BOLD);
        return new Draft()
                .set(text, Role.TEXT)
                .set(ink(Style.rgb(hues.purple)), Token.KEYWORD)
                .set(cyan, Token.TYPE, Token.VARIABLE)
                .set(green, Token.STRING, Token.ADDED)
                .set(amber, Token.NUMBER, Token.META)
                .set(grey, Token.COMMENT, Role.UNCOMMITTED)
                .set(blue, Token.FUNCTION)
                .set(only(ITALIC).over(grey), Role.INLAY_HINT)
                .set(new Style(DEFAULT, bar.background(), 0), Role.OCCURRENCE)
                .set(bold.over(blue), Token.HEADING)
                .set(red, Token.REMOVED)
                .set(selection, Role.SELECTION, Role.MENU_SELECTED)
                .set(bold.over(selection), Role.TAB_ACTIVE)
                .set(bar, Role.STATUS, Role.POPUP)
                .set(only(DIM).over(bar), Role.STATUS_INACTIVE)
                .set(rgb(0x101010, 0xf5d33c), Role.MATCH)
                .set(rgb(0x101010, 0x62e062), Role.CHANGED_TEXT)
                .set(rgb(0xffffff, 0xc01c28), Role.REMOVED_TEXT)
                .set(bold.over(rgb(0xffffff, 0x9c1fb0)), Role.CONFLICT)
                .set(bold.over(rgb(0xffffff, 0xc01c28)), Role.RECORDING)
                .set(bold.over(red), Role.ERROR, Role.CONTROL)
                .set(grey, Role.WHITESPACE, Role.LINE_NUMBER, Role.TAB, Role.HINT, Role.MENU_DETAIL, Role.BORDER)
                .set(bold.over(amber), Role.WARNING)
                .set(only(UNDERLINE).over(red), Role.ERROR_RANGE)
                .set(only(UNDERLINE).over(amber), Role.WARNING_RANGE)
                .set(only(UNDERLINE), Role.NOTE_RANGE)
                .set(green, Role.ADDED, Role.ADDED_LINE)
                .set(blue, Role.CHANGED, Role.CHANGED_LINE)
                .set(red, Role.REMOVED, Role.REMOVED_LINE)
                .set(bold.over(cyan), Role.HINT_KEY, Role.PROMPT)
                .set(bold, Role.CURRENT_LINE_NUMBER)
                .set(only(REVERSE), Role.EXTRA_CURSOR)
                .set(only(BOLD | UNDERLINE), Role.BRACKET, Role.MENU_MATCH)
                .done();
    }

    private static Style ink(int colour) {
        return new Style(colour, DEFAULT, 0);
    }

    private static Style only(int attributes) {
        return new Style(DEFAULT, DEFAULT, attributes);
    }

    private static Style rgb(int foreground, int background) {
        return new Style(Style.rgb(foreground), Style.rgb(background), 0);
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
