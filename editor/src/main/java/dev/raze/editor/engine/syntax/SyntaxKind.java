package dev.raze.editor.engine.syntax;

/** Whether text is code, a string or a comment. Quotes and comment marks belong to what they enclose. */
public enum SyntaxKind {
    CODE,
    STRING,
    COMMENT,
    /** It would take too long to find out. Only the editor gets this answer. */
    UNKNOWN
}
