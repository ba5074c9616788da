package dev.raze.editor.display.view;

import dev.raze.editor.engine.syntax.LineTokens;
import dev.raze.editor.engine.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is drawn on and beside a text. It is asked only about what is on the screen. */
public interface Decorations {
    Decorations NONE = new Decorations() {};

    static Decorations of(Popup popup) {
        return new Decorations() {
            @Override
            public List<Popup> popups() {
                return List.of(popup);
            }
        };
    }

    /** A range of bytes in the style of an {@linkplain Role#isOverlay overlay}. */
    record Mark(long from, long to, Role role) {}

    /** A one-cell sign left of a line's number. With {@code everyRow}, a wrapped line has it on each of its rows. */
    record GutterMark(String sign, Role role, boolean everyRow) {}

    /** Some words after the end of a line. */
    record LineNote(String text, Role role) {}

    default @Nullable LineTokens tokens(long lineStart) {
        return null;
    }

    /** The marks that touch a range. Later ones are drawn over earlier ones. */
    default List<Mark> marks(long from, long to) {
        return List.of();
    }

    default @Nullable GutterMark gutterMark(long line) {
        return null;
    }

    default @Nullable LineNote lineNote(long line) {
        return null;
    }

    /** Lies under the whole width of a line's rows, and shows where they have no colour of their own. */
    default @Nullable Role tint(long line) {
        return null;
    }

    default @Nullable Guides guides() {
        return null;
    }

    /**
     * The lines that open the blocks around a line, outermost first. They stay in view at the top of the pane. Each is
     * a text with its cursor in that line, and may be an earlier version that differs only further down.
     */
    default List<Text> pinnedFor(long line) {
        return List.of();
    }

    /** Later ones are drawn over earlier ones. */
    default List<Popup> popups() {
        return List.of();
    }
}
