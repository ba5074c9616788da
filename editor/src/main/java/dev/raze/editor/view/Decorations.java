package dev.raze.editor.view;

import dev.raze.editor.syntax.LineTokens;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is drawn on and beside a text. It is asked only about what is on the screen. */
public interface Decorations {
    /** A range of bytes in the style of an {@linkplain Role#isOverlay overlay}. */
    record Mark(long from, long to, Role role) {}

    @Nullable
    LineTokens tokens(long line);

    /** The marks that touch a range. */
    List<Mark> marks(long from, long to);

    /** {@link Role#ADDED}, {@link Role#CHANGED} or {@link Role#REMOVED}, if the line has a mark in the gutter. */
    @Nullable
    Role change(long line);
}
