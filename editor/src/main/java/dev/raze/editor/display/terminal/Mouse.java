package dev.raze.editor.display.terminal;

/** A mouse event at a cell, counted from 0. While dragging, the cell can lie beyond the screen. */
public record Mouse(Kind kind, int button, int x, int y, boolean ctrl, boolean alt, boolean shift) implements Input {
    public static final int LEFT = 0;
    public static final int MIDDLE = 1;
    public static final int RIGHT = 2;

    public enum Kind {
        PRESS,
        DRAG,
        RELEASE,
        WHEEL_UP,
        WHEEL_DOWN,
        WHEEL_LEFT,
        WHEEL_RIGHT
    }
}
