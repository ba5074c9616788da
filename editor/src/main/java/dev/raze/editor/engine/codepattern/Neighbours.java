package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.Operator;
import dev.raze.editor.engine.syntax.Operator.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators on the two sides of an expression's place, which could tear another expression that is put there. */
record Neighbours(@Nullable Operator left, @Nullable Operator right) {
    static final Neighbours NONE = new Neighbours(null, null);

    /** A call without brackets, or a statement in an operand's place. */
    private static final Operator UNBRACKETED = new Operator(Kind.PREFIX, "call", "", Integer.MAX_VALUE);

    static Neighbours of(CodeStructure code, int from, int to) {
        Node first = code.node(from);
        Node next = code.node(to);
        if (!first.startsExpression()) {
            return NONE;
        }
        Operator left = first.beforeToken >= 0 && code.node(first.beforeToken).isOperator() ? first.before : null;
        return new Neighbours(left, next.followsOperand() ? next.operator : null);
    }

    /** The operators of an expression that lie in no brackets. There are none if the tokens are not one expression. */
    static List<Operator> operatorsIn(CodeStructure code, int from, int to) {
        List<Operator> operators = new ArrayList<>();
        for (int at = from; at >= 0 && at < to && code.longest(from) >= to; ) {
            Node node = code.node(at);
            if (node.operator != null && node.role != Role.SUFFIX) {
                operators.add(node.operator);
            } else if (at > from
                    && node.before != null
                    && (node.beforeToken < 0 || code.node(node.beforeToken).role == Role.OPERAND)) {
                operators.add(UNBRACKETED);
            }
            at = node.role == Role.OPERAND ? Math.max(at + 1, code.to(at)) : code.after(at);
        }
        return operators;
    }

    boolean tear(List<Operator> operators) {
        return operators.stream().anyMatch(operator -> tearsFromLeft(operator) || tearsFromRight(operator));
    }

    private boolean tearsFromLeft(Operator inner) {
        if (left == null || left.kind() == Kind.ASSIGN) {
            return false;
        }
        if (!inner.followsOperand()) {
            return inner.level() > left.level() && (inner.isWord() || inner.kind() == Kind.CLOSURE);
        }
        return left.bindsBefore(inner) || (inner.kind() == Kind.CHAIN && inner.level() == left.level());
    }

    private boolean tearsFromRight(Operator inner) {
        return right != null && right.kind() != Kind.ASSIGN && right.kind() != Kind.LAMBDA && !inner.bindsBefore(right);
    }
}
