package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.syntax.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Something that is open while code is read, with the unfinished expression directly inside it. */
final class Nesting {
    enum Kind {
        BRACKET,
        /** A block between words, such as {@code do} and {@code end}. */
        BLOCK,
        /** Type arguments, parameters or an element, whose last token was found by looking ahead. */
        GROUP,
        /** From a word such as {@code func} or {@code match} to the end of its braces. */
        HEADER
    }

    /**
     * An operator whose right side is being read.
     *
     * @param token -1 if it has none
     * @param isOpen whether it is a ternary that awaits its second mark
     */
    record PendingOperator(Operator operator, int token, int from, boolean isOpen) {}

    final @Nullable Nesting outer;
    final Kind kind;
    final int opener;
    final boolean holdsStatements;
    final int depth;
    final Deque<PendingOperator> pending = new ArrayDeque<>(2);

    /** The last token of a group, or the token after a header that has no braces; otherwise -1. */
    int last = -1;

    /** The word that closes a block. */
    String closer = "";

    /** Where the expression after the last pending operator starts, or -1 if an operand is expected. */
    int expression = -1;

    /** Where the operand that is being read starts, or -1. */
    int operand = -1;

    /** Whether the next token starts a statement. */
    boolean atStatement;

    /** Whether a loop has begun, whose {@code in} is no operator. */
    boolean awaitsIn;

    /** Whether the code since the last assignment or statement declares a name. */
    boolean declares;

    /** Whether the statement is a declaration, in which a comma leads to a further name. */
    boolean isDeclaration;

    Nesting(@Nullable Nesting outer, Kind kind, int opener, boolean holdsStatements) {
        this.outer = outer;
        this.kind = kind;
        this.opener = opener;
        this.holdsStatements = holdsStatements;
        depth = outer == null ? 0 : outer.depth + 1;
        atStatement = holdsStatements && kind != Kind.HEADER;
    }

    boolean hasOperand() {
        return expression >= 0;
    }

    @Nullable
    PendingOperator innermost(Operator.Kind wanted) {
        for (PendingOperator one : pending) {
            if (one.operator.kind() == wanted && (wanted != Operator.Kind.TERNARY || one.isOpen)) {
                return one;
            }
        }
        return null;
    }
}
