package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.Nesting.PendingOperator;
import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.Token;

/** Reads YAML. A scalar is one operand, and the right side of a key or a dash is all that is indented further. */
final class MappingReader extends CodeStructure {
    private static final Operator KEY = new Operator(Operator.Kind.RIGHT, ":", "", 2);
    private static final Operator ITEM = new Operator(Operator.Kind.PREFIX, "-", "", 2);

    MappingReader(CodeTokens tokens, Language language) {
        super(tokens, language);
    }

    @Override
    int read(int index) {
        int symbol = tokens.symbol(index);
        boolean isItem = symbol == '-' && tokens.colour(index) == Token.KEYWORD;
        if (nesting.outer == null && tokens.startsLine(index)) {
            endDeeperValues(index, isItem);
        }
        if (isItem && !nesting.hasOperand()) {
            prefix(index, ITEM);
        } else if (symbol == ':' && nesting.hasOperand() && endsKey(index)) {
            infix(index, KEY);
        } else if (symbol == ',' && nesting.outer != null) {
            reduceTo(null, index);
            mark(index, Role.NONE);
        } else if (nesting.hasOperand()) {
            // A bracket inside a scalar is only text.
            mark(index, Role.INNER).from = nesting.operand;
        } else {
            startOperand(index);
            openIfBracket(index);
        }
        return index + 1;
    }

    @Override
    void strayCloser(int index) {
        mark(index, Role.INNER).from = nesting.operand;
    }

    /** A key's list may stand in the key's own column. */
    private void endDeeperValues(int index, boolean isItem) {
        long column = tokens.column(index);
        boolean ends = nesting.pending.isEmpty();
        for (PendingOperator top; (top = nesting.pending.peek()) != null; ends = true) {
            long outer = tokens.column(top.from());
            if (outer < column || (outer == column && isItem && top.operator().equals(KEY))) {
                break;
            }
            reduce(index);
        }
        if (ends) {
            reduceTo(nesting.pending.peek(), index);
            nesting.atStatement = true;
        }
    }

    private boolean endsKey(int colon) {
        return tokens.sort(colon - 1) == Sort.STRING
                || (tokens.colour(colon - 1) == Token.VARIABLE && tokens.colour(colon) != Token.VARIABLE);
    }
}
