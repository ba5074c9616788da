package dev.raze.editor.display.view;

/** A block of cells, perhaps an empty one. */
public record Rect(int x, int y, int width, int height) {
    public Rect {
        width = Math.max(0, width);
        height = Math.max(0, height);
    }

    public boolean contains(int column, int row) {
        return column >= x && column < x + width && row >= y && row < y + height;
    }

    /** So many rows from the {@code first}, as far as there are any. */
    public Rect rows(int first, int count) {
        int top = Math.max(0, first);
        return new Rect(x, y + top, width, Math.min(first + count, height) - top);
    }

    /** So many columns from the {@code first}, as far as there are any. */
    public Rect columns(int first, int count) {
        int left = Math.max(0, first);
        return new Rect(x + left, y, Math.min(first + count, width) - left, height);
    }
}
