package dev.raze.editor.engine.syntax;

/** The tokens of one line. */
@FunctionalInterface
public interface LineTokens {
    /** The token at a byte offset from the line's start. */
    Token at(long offset);
}
