package dev.raze.editor.syntax;

/** Colours one line at a time. All that it remembers of the lines above is one integer. */
interface Lexer {
    /** The state at the top of a file. */
    int START = 0;

    /**
     * Marks a line, which comes without its ending.
     *
     * @param tokens one for each {@code char}, all plain to begin with
     * @return the state for the next line
     */
    int lex(String line, int state, Token[] tokens);

    /** Loads a language's lexer. If it cannot be had, as on a runtime without java.desktop, all text is plain. */
    static Lexer of(Language language) {
        try {
            return language.tokenMaker.isEmpty() ? Grammars.of(language) : LibraryLexer.of(language);
        } catch (ReflectiveOperationException | LinkageError e) {
            return (line, state, tokens) -> START;
        }
    }
}
