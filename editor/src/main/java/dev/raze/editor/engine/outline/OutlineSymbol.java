package dev.raze.editor.engine.outline;

/**
 * Something that a text defines, and where its name stands.
 *
 * @param container the name of the symbol that it lies in, or nothing
 */
public record OutlineSymbol(String name, String kind, String container, long from, long to) {}
