package dev.raze.editor.display.terminal;

/** The window changed its size, or the editor came back to the foreground: everything needs drawing again. */
public record Resize() implements Input {}
