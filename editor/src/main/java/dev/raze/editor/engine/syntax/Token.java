package dev.raze.editor.engine.syntax;

/** What a stretch of source text is. A theme gives each kind its look. */
public enum Token {
    PLAIN,
    KEYWORD,
    TYPE,
    STRING,
    /** Numbers and other constants. */
    NUMBER,
    COMMENT,
    FUNCTION,
    OPERATOR,
    /** Variables with a sigil, keys and attribute names. */
    VARIABLE,
    /** Annotations and preprocessor lines. */
    META,
    HEADING,
    ADDED,
    REMOVED
}
