package dev.raze.editor.view;

import dev.raze.editor.syntax.LineTokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is drawn on and beside a text. It is asked only about what is on the screen. */
public interface Decorations {
    Decorations NONE = new Decorations() {};

    /** A range of bytes in the style of an {@linkplain Role#isOverlay overlay}. */
    record Mark(long from, long to, Role role) {}

    /** A one-cell sign left of a line's number. With {@code everyRow}, a wrapped line has it on each of its rows. */
    record GutterMark(String sign, Role role, boolean everyRow) {}

    default @Nullable LineTokens tokens(long line) {
        return null;
    }

    /** The marks that touch a range. Later ones are drawn over earlier ones. */
    default List<Mark> marks(long from, long to) {
        return List.of();
    }

    default @Nullable GutterMark gutterMark(long line) {
        return null;
    }
}
