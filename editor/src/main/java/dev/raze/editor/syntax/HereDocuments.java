package dev.raze.editor.syntax;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds here-documents to a shell's lexer. Inside one, the state is a hash of the word that ends it. */
record HereDocuments(Lexer shell) implements Lexer {
    private static final Pattern OPENER =
            Pattern.compile("(?<!<)<<-?\\s*+['\"\\\\]?([A-Za-z_][\\w-]*+)(?!\\s*+\\)\\))");

    /** Above every state of the shell's own lexer. */
    private static final int INSIDE = 1 << 30;

    @Override
    public int lex(String line, int state, Token[] tokens) {
        if (state >= INSIDE) {
            Arrays.fill(tokens, Token.STRING);
            return endedBy(line.strip()) == state ? START : state;
        }
        int next = shell.lex(line, state, tokens);
        for (Matcher opener = OPENER.matcher(line); opener.find(); ) {
            if (tokens[opener.start()] == Token.OPERATOR) {
                return endedBy(opener.group(1));
            }
        }
        return next;
    }

    private static int endedBy(String word) {
        return INSIDE | (word.hashCode() & (INSIDE - 1));
    }
}
