package dev.raze.editor.display.terminal;

/** The input ended, or a signal told the editor to stop: it has a few seconds to put its work somewhere safe. */
public record InputClosed() implements Input {}
