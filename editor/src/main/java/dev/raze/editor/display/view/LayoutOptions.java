package dev.raze.editor.display.view;

/** The settings that decide how a pane lays out its text. */
public record LayoutOptions(
        int tabWidth, boolean wrap, boolean lineNumbers, boolean whitespace, int scrollMargin, int pinnedLines) {
    /** Pinned lines would cover rows that the other pane shows. */
    LayoutOptions level() {
        return new LayoutOptions(tabWidth, false, lineNumbers, whitespace, scrollMargin, 0);
    }
}
