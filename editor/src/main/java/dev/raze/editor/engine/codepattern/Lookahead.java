package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.Token;
import java.util.List;

/** Tells constructs apart that start alike, by the next few tokens. Places are indexes of tokens, and -1 is none. */
record Lookahead(CodeTokens tokens) {
    private static final int MOST_STEPS = 200;
    private static final List<String> LONG_MARKS_IN_TYPES = List.of("::", "=>", "->", "...", "**");

    /** The closing mark of a list such as {@code <K, V>}, unless it reads better as two comparisons. */
    int typeListCloser(int opener) {
        int depth = 0;
        for (int at = opener, steps = 0; at >= 0 && steps < MOST_STEPS; at = tokens.after(at), steps++) {
            int symbol = tokens.symbol(at);
            depth += symbol == '<' ? 1 : symbol == '>' ? -1 : 0;
            if (depth == 0) {
                // As in a<b, c > d or a<b, c>d
                boolean compares = !(tokens.touches(at) || tokens.startsLine(at) || tokens.symbol(at - 1) == '>')
                        || (tokens.touches(at + 1) && tokens.sort(at + 1) == Sort.WORD);
                return compares && tokens.symbol(opener - 1) != '.' ? -1 : at;
            }
            if (tokens.sort(at) == Sort.SYMBOL && "<>,.?&*|:='+-!@".indexOf(symbol) < 0 && !isLongTypeMark(at)) {
                return -1;
            }
        }
        return -1;
    }

    /** The closing bracket of one that holds only what could be a type. */
    int castCloser(int opener) {
        int at = opener + 1;
        if (tokens.sort(at) != Sort.WORD || Character.isDigit(tokens.firstByte(at)) || tokens.firstByte(at) == '$') {
            return -1;
        }
        for (boolean isPointer = false; at > 0 && at < opener + MOST_STEPS && tokens.symbol(at) != ')'; ) {
            int symbol = tokens.symbol(at);
            isPointer |= symbol == '*' || symbol == '&' || tokens.is(at, "**");
            if (symbol == '<') {
                at = typeListCloser(at) + 1;
            } else if (symbol == '[' && tokens.symbol(at + 1) == ']') {
                at += 2;
            } else if (tokens.sort(at) == Sort.WORD
                    ? !isPointer || tokens.colour(at) == Token.KEYWORD
                    : ".?*&".indexOf(symbol) >= 0 || tokens.is(at, "::") || tokens.is(at, "**")) {
                at++;
            } else {
                return -1;
            }
        }
        return at > 0 && tokens.symbol(at) == ')' ? at : -1;
    }

    /** Whether the code that ends with a token can only be a type. */
    boolean endsType(int last) {
        return tokens.sort(last) != Sort.WORD
                || (tokens.colour(last) == Token.TYPE && Character.isLowerCase(tokens.firstByte(last)))
                || tokens.string(last).endsWith("_t")
                || List.of("struct", "enum", "union", "const").contains(tokens.keyword(last - 1, false));
    }

    /** The mark that ends a closure's parameters. */
    int parametersCloser(int start, String mark) {
        for (int at = start, steps = 0; at >= 0 && steps < MOST_STEPS; at = tokens.after(at), steps++) {
            if (tokens.is(at, mark)) {
                return at;
            }
        }
        return -1;
    }

    /** The last token of a JSX element. The lexer has coloured its marks as keywords. */
    int elementCloser(int opener) {
        int depth = 0;
        boolean inClosingTag = false;
        for (int at = opener; at >= 0; at = tokens.after(at)) {
            int symbol = tokens.colour(at) == Token.KEYWORD ? tokens.symbol(at) : -1;
            if (symbol == '<') {
                inClosingTag = tokens.symbol(at + 1) == '/';
                depth += inClosingTag ? 0 : 1;
            } else if (symbol == '>' && (inClosingTag || tokens.symbol(at - 1) == '/') && --depth == 0) {
                return at;
            }
        }
        return -1;
    }

    /** The last token of the type in {@code (a): T => b}, from its colon. */
    int returnTypeEnd(int colon) {
        for (int at = colon + 1; at > 0 && at < colon + MOST_STEPS; ) {
            int symbol = tokens.symbol(at);
            if (tokens.is(at, "=>")) {
                return tokens.symbol(at - 1) == ')' ? -1 : at - 1;
            }
            boolean isType = tokens.sort(at) != Sort.SYMBOL || ".|&".indexOf(symbol) >= 0;
            at = symbol == '<' ? typeListCloser(at) + 1 : isType && !tokens.breaksLine(at) ? tokens.after(at) : -1;
        }
        return -1;
    }

    /** Whether a comma stands among the targets of an assignment, as in {@code a, b.c = d}. */
    boolean precedesAssignment(int comma) {
        for (int at = comma, steps = 0; at >= 0 && steps < MOST_STEPS; at = tokens.after(at), steps++) {
            if (tokens.breaksLine(at) && tokens.symbol(at - 1) != ',') {
                return false;
            }
            if (tokens.sort(at) == Sort.SYMBOL && ",.*@".indexOf(tokens.symbol(at)) < 0) {
                return tokens.symbol(at) == '=' || tokens.is(at, ":=");
            }
        }
        return false;
    }

    private boolean isLongTypeMark(int index) {
        return LONG_MARKS_IN_TYPES.stream().anyMatch(mark -> tokens.is(index, mark));
    }
}
