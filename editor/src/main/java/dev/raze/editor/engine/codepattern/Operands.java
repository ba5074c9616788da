package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.syntax.Token;
import java.util.List;

/**
 * Tells where an operand such as {@code x.y(1)[2]} starts and ends. It is a word, string or bracket, and then any
 * members, calls and indexes. Places are indexes of tokens, and -1 is none.
 */
record Operands(CodeTokens tokens) {
    private static final int MOST_LIST_TOKENS = 40;

    /** Keywords that are never a value. Many others, such as {@code record} and {@code type}, also name variables. */
    private static final List<String> RESERVED = List.of(
            "if",
            "else",
            "elif",
            "for",
            "foreach",
            "while",
            "do",
            "then",
            "switch",
            "case",
            "catch",
            "except",
            "return",
            "throw",
            "raise",
            "yield",
            "await",
            "assert",
            "in",
            "is",
            "and",
            "or",
            "not",
            "typeof",
            "function",
            "synchronized");

    /** Keywords whose own block comes after the operand that follows them. */
    private static final List<String> BEFORE_BLOCK = List.of("function", "func", "if", "match", "switch", "when");

    private static final List<String> DEFINING = List.of(
            "def", "defp", "fn", "fun", "func", "function", "sub", "proc", "procedure", "class", "let", "var", "val");

    /** The end of the first part of an operand. */
    int head(int start) {
        int first = start;
        if ((tokens.is(first, "new") && tokens.sort(first + 1) == Sort.WORD)
                || (tokens.symbol(first) == '@' && tokens.touches(first + 1))) {
            first++;
        }
        Sort sort = tokens.sort(first);
        return sort == Sort.SYMBOL || (sort == Sort.WORD && isOneOf(first, RESERVED)) ? -1 : tokens.after(first);
    }

    /** The end of the member, call or index that follows the part of an operand between two places. */
    int next(int start, int end) {
        int symbol = tokens.symbol(end);
        if (symbol == '(' || symbol == '[') {
            return tokens.startsLine(end) ? -1 : tokens.after(end);
        }
        if (symbol == '{') {
            return block(start, end);
        }
        if (symbol == '?' || symbol == '!' || symbol == '&' || symbol == '^') {
            boolean goesOn = tokens.symbol(end + 1) == '.'
                    || (symbol == '!' && tokens.touches(end + 1) && "![(".indexOf(tokens.symbol(end + 1)) >= 0);
            return tokens.touches(end) && goesOn ? end + 1 : -1;
        }
        if (symbol == '<') {
            return tokens.touches(end) ? typeArguments(end) : -1;
        }
        if (!isConnector(end)) {
            return -1;
        }
        int name = tokens.symbol(end + 1) == '<' ? typeArguments(end + 1) : end + 1;
        if (name > end + 1 && symbol != '.') {
            return name; // Rust's collect::<T>
        }
        return name >= 0 && (tokens.sort(name) == Sort.WORD || tokens.sort(name) == Sort.OPENER)
                ? tokens.after(name)
                : -1;
    }

    /** The end of the whole operand, which may have a sign before it. */
    int whole(int start) {
        int first = start;
        while ("-+!~&*".indexOf(tokens.symbol(first)) >= 0 && tokens.touches(first + 1)) {
            first++;
        }
        int end = head(first);
        for (int next; end >= 0 && (next = next(first, end)) >= 0; ) {
            end = next;
        }
        return end;
    }

    /** Whether a token joins an operand to its member. An arrow with a blank after it belongs to a lambda. */
    boolean isConnector(int index) {
        int symbol = tokens.symbol(index);
        return symbol == '.'
                || (tokens.sort(index) == Sort.SYMBOL
                        && tokens.touches(index + 1)
                        && (tokens.is(index, "::")
                                || tokens.is(index, "->")
                                || (tokens.touches(index)
                                        && tokens.syntax
                                                .languageAt(tokens.from(index))
                                                .isMemberMark(symbol))));
    }

    /** Whether a token is a type, or a keyword such as {@code def}, so that a name after it is being defined. */
    boolean declares(int index) {
        return tokens.sort(index) == Sort.WORD
                && !tokens.startsLine(index + 1)
                && (tokens.colour(index) == Token.TYPE || isOneOf(index, DEFINING));
    }

    /** Braces belong to an operand if a member follows them, as in {@code list.map { f(it) }.size}. */
    private int block(int start, int opener) {
        if (tokens.startsLine(opener) || (start > 0 && isOneOf(start - 1, BEFORE_BLOCK))) {
            return -1;
        }
        int end = tokens.after(opener);
        return end >= 0 && isConnector(end) ? end : -1;
    }

    /** The place after a token and all that it opens. Lists of types and a lambda's parameters count as brackets. */
    int after(int index) {
        int symbol = tokens.symbol(index);
        int end = -1;
        if (symbol == '<' && tokens.touches(index)) {
            end = typeList(index);
            // As in a<b, c>d or a<b, c > d
            boolean compares =
                    end >= 0 && (!tokens.touches(end - 1) || (tokens.touches(end) && tokens.sort(end) == Sort.WORD));
            end = compares && tokens.symbol(index - 1) != '.' ? -1 : end;
        } else if (symbol == '|'
                && index > 0
                && ("(,=".indexOf(tokens.symbol(index - 1)) >= 0 || tokens.is(index - 1, "move"))) {
            end = parameters(index, '|');
        } else if (symbol < 0 && tokens.is(index, "lambda") && isOneOf(index, List.of("lambda"))) {
            end = parameters(index, ':');
        }
        return end >= 0 ? end : tokens.after(index);
    }

    private int parameters(int start, int closer) {
        for (int at = start + 1; at >= 0 && at < start + MOST_LIST_TOKENS; at = tokens.after(at)) {
            if (tokens.symbol(at) == closer) {
                return at + 1;
            }
        }
        return -1;
    }

    /** The end of type arguments inside an operand. Only what follows shows that they are not two comparisons. */
    private int typeArguments(int start) {
        int end = typeList(start);
        boolean goesOn = end >= 0
                && (tokens.symbol(start - 1) == '.'
                        || (tokens.touches(end) && (tokens.symbol(end) == '(' || tokens.is(end, "::"))));
        return goesOn ? end : -1;
    }

    /** The end of what could be a list such as {@code <K, V>}. */
    private int typeList(int start) {
        int depth = 0;
        for (int at = start; at >= 0 && at < start + MOST_LIST_TOKENS; at = tokens.after(at)) {
            int symbol = tokens.symbol(at);
            depth += symbol == '<' ? 1 : symbol == '>' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
            if (tokens.sort(at) != Sort.WORD && "<>,.?[&*".indexOf(symbol) < 0 && !tokens.is(at, "::")) {
                return -1;
            }
        }
        return -1;
    }

    private boolean isOneOf(int index, List<String> keywords) {
        if (tokens.syntax.tokenAt(tokens.from(index)) == Token.KEYWORD) {
            for (String word : keywords) {
                if (tokens.is(index, word)) {
                    return true;
                }
            }
        }
        return false;
    }
}
