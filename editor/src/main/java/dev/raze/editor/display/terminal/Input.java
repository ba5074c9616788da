package dev.raze.editor.display.terminal;

/** Something that happened at the terminal. */
public sealed interface Input permits Key, Paste, Burst, Mouse, Resize, ColourReport, InputClosed {}
