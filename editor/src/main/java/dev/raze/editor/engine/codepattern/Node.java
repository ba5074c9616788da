package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** What a {@link CodeStructure} has found out about one token. Places are indexes of tokens; an end is 0 until known. */
final class Node {
    enum Role {
        /** Punctuation, or a word of a statement. */
        NONE,
        /** The first token of an operand. */
        OPERAND,
        /** A further token of an operand or operator. */
        INNER,
        /** The start of a member, a call, an index or a postfix operator. */
        SUFFIX,
        PREFIX,
        INFIX,
        /** One of several comparisons in a row. */
        CHAINED,
        /** The second mark of a ternary. */
        SECOND,
        CLOSER
    }

    Role role = Role.INNER;

    @Nullable
    Operator operator;

    /** Where an operator's expression starts, or the operand that an inner token is part of. */
    int from = -1;

    /** Where an operator's expression ends, or the operand that starts here. */
    int to;

    /** Where the longest expression that starts here ends. */
    int longest;

    /** For a word or sign that opens something as a bracket does: the place after what closes it, or -1 until known. */
    int groupEnd;

    /** The operator whose right side starts here, and that operator's token if it has one. */
    @Nullable
    Operator before;

    int beforeToken = -1;
    boolean startsStatement;

    /** Whether it lies directly in brackets that hold no statements. */
    boolean inList;

    /** Whether it is a name that is being declared, the equals sign after one, or a sign in a type. */
    boolean declares;

    /** Whether it could be read in two ways, and only the meaning of a name would tell. */
    boolean isDoubtful;

    boolean startsExpression() {
        return role == Role.OPERAND || role == Role.PREFIX;
    }

    boolean followsOperand() {
        return role == Role.SUFFIX || role == Role.INFIX || role == Role.CHAINED;
    }

    boolean isOperator() {
        return followsOperand() || role == Role.PREFIX;
    }

    boolean is(Operator.Kind kind) {
        return operator != null && operator.kind() == kind;
    }
}
