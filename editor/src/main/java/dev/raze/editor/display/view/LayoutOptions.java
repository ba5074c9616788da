package dev.raze.editor.display.view;

/** The settings that decide how a pane lays out its text. */
public record LayoutOptions(
        int tabWidth, boolean wrap, boolean lineNumbers, boolean whitespace, int scrollMargin, int pinnedLines) {}
