package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.syntax.Token;

/** Reads a shell's code. An operand is a word, and the words of a command are one expression. */
final class CommandReader extends CodeStructure {
    CommandReader(CodeTokens tokens, Language language) {
        super(tokens, language);
    }

    @Override
    int read(int index) {
        if (tokens.breaksLine(index) && (nesting.hasOperand() || nesting.pending.isEmpty())) {
            endStatement(index);
        }
        if (isBackquote(index) && nesting.closer.equals("`")) {
            return closeBlock(index, "`");
        }
        if (startsHereDocument(index) && !nesting.pending.isEmpty()) {
            mark(index, Role.NONE);
            openIfBracket(index);
            return index + 1;
        }
        if (endsCommand(index)) {
            mark(index, Role.NONE);
            endStatement(index);
            return index + 1;
        }
        Operator operator = operatorAt(index, nesting.hasOperand());
        if (operator != null && nesting.hasOperand()) {
            infix(index, operator);
        } else if (operator != null) {
            prefix(index, operator);
        } else {
            return nesting.hasOperand() ? argument(index) : command(index);
        }
        return end(index, operator);
    }

    /** Its text may stand between an operator and the command after that. */
    private boolean startsHereDocument(int index) {
        return tokens.breaksLine(index)
                && tokens.syntax.kindAt(tokens.from(index)) == SyntaxKind.STRING
                && "\"'".indexOf(tokens.reader.at(tokens.from(index))) < 0;
    }

    /** The ampersand of {@code 2>&1} and {@code &>} does not. */
    private boolean endsCommand(int index) {
        int symbol = tokens.symbol(index);
        boolean redirects = (tokens.touches(index) && isRedirection(index - 1))
                || (tokens.touches(index + 1) && isRedirection(index + 1));
        boolean isEscaped = tokens.touches(index) && tokens.symbol(index - 1) == '\\';
        return !isEscaped && (symbol == ';' || (symbol == '&' && !redirects));
    }

    private int command(int index) {
        String keyword = tokens.keyword(index, false);
        if (rules.closesBlock(keyword)) {
            return closeBlock(index, keyword);
        }
        if (rules.isStatementWord(keyword)) {
            mark(index, Role.NONE);
            nesting.atStatement = true;
            return index + 1;
        }
        startOperand(index);
        unfinished(index).declares = tokens.symbol(index + 1) == '(' && tokens.symbol(index + 2) == ')';
        String closer = rules.closerOf(keyword);
        if (closer != null) {
            openBlock(index, closer);
        }
        return opened(index);
    }

    private int argument(int index) {
        boolean startsRedirection =
                isRedirection(index) && !isRedirection(index - 1) && "&012".indexOf(tokens.symbol(index - 1)) < 0;
        if (tokens.touches(index) && !startsRedirection) {
            mark(index, Role.INNER).from = nesting.operand;
        } else {
            endOperand(index);
            mark(index, Role.OPERAND);
            nesting.operand = index;
        }
        return opened(index);
    }

    private int opened(int index) {
        if (isBackquote(index)) {
            openBlock(index, "`");
        }
        openIfBracket(index);
        return index + 1;
    }

    private boolean isBackquote(int index) {
        return tokens.symbol(index) == '`' && tokens.colour(index) == Token.META;
    }

    private boolean isRedirection(int index) {
        return tokens.firstByte(index) == '<' || tokens.firstByte(index) == '>';
    }
}
