package dev.raze.editor.syntax;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds YAML's block scalars to the rules for one line. Inside one, the state is the least indentation it can have. */
record YamlLexer(Lexer oneLine) implements Lexer {
    private static final Pattern OPENER =
            Pattern.compile("(?:^( *+(?:- ++)*+)[^#]*:|^( *+)-) ++[|>][-+\\d]*+ *+(?:#.*)?");

    @Override
    public int lex(String line, int state, Token[] tokens) {
        if (state != START
                && (line.isBlank() || line.length() - line.stripLeading().length() >= state)) {
            Arrays.fill(tokens, Token.STRING);
            return state;
        }
        oneLine.lex(line, START, tokens);
        Matcher opener = OPENER.matcher(line);
        return opener.matches() ? Math.max(opener.end(1), opener.end(2)) + 1 : START;
    }
}
