package dev.raze.editor.engine.codepattern;

import dev.raze.editor.engine.codepattern.CodeTokens.Sort;
import dev.raze.editor.engine.codepattern.Nesting.PendingOperator;
import dev.raze.editor.engine.codepattern.Node.Role;
import dev.raze.editor.engine.syntax.ExpressionRules;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The expressions and statements of some tokens, found by operator precedence. It reads only as far as each answer
 * needs, and accepts any tokens: what it does not know separates expressions. For one thread.
 *
 * <p>This class keeps the stack of operators. A subclass says what each token is.
 */
abstract sealed class CodeStructure permits ExpressionReader, CommandReader, MappingReader {
    final CodeTokens tokens;
    final ExpressionRules rules;
    Nesting nesting = new Nesting(null, Nesting.Kind.BLOCK, -1, true);

    private final Language language;
    private final List<Node> nodes = new ArrayList<>();
    private int next;
    private boolean ended;

    CodeStructure(CodeTokens tokens, Language language) {
        this.tokens = tokens;
        this.language = language;
        rules = Objects.requireNonNull(language.expressions());
    }

    /** For tokens that start with a statement; null if the language does not give its operators. */
    static @Nullable CodeStructure of(CodeTokens tokens, Language language) {
        ExpressionRules rules = language.expressions();
        if (rules == null) {
            return null;
        }
        return switch (rules.statementEnd) {
            case COMMAND -> new CommandReader(tokens, language);
            case INDENTATION -> new MappingReader(tokens, language);
            case SEMICOLON, LINE, EXPRESSION -> new ExpressionReader(tokens, language);
        };
    }

    /** Gives a token that closes no bracket its role, and returns the next token to read. */
    abstract int read(int index);

    /** Called when the innermost nesting has been closed, with the place after it. */
    void closed(Nesting inner, int end) {}

    /** Reads a closer of nothing that is open here. */
    void strayCloser(int index) {
        endStatement(index);
        unfinished(index).role = Role.CLOSER;
    }

    /** A token's node, with its final role. Past the last token, it is a closer. */
    final Node node(int index) {
        while (next <= index && !ended) {
            advance();
        }
        Node node = unfinished(index);
        while (node.role == Role.INFIX && node.to == 0 && !ended) {
            advance();
        }
        if (index >= next) {
            node.role = Role.CLOSER;
        }
        return node;
    }

    /** Where the operand that starts at a token ends, or an operator's expression. */
    final int to(int index) {
        Node node = node(index);
        while (node.to == 0 && !ended) {
            advance();
        }
        return node.to;
    }

    /** Where the longest expression that starts at a token ends, or -1 if none starts there. */
    final int longest(int index) {
        Node node = node(index);
        while (node.startsExpression() && node.longest == 0 && !ended) {
            advance();
        }
        return node.startsExpression() ? node.longest : -1;
    }

    /** The place after a token and all that it opens; -1 for a closer. */
    final int after(int index) {
        Node node = node(index);
        while (node.groupEnd < 0 && !ended) {
            advance();
        }
        return node.role == Role.CLOSER ? -1 : node.groupEnd > 0 ? node.groupEnd : tokens.after(index);
    }

    /** A node that may still change. */
    final Node unfinished(int index) {
        while (nodes.size() <= index) {
            nodes.add(new Node());
        }
        return nodes.get(index);
    }

    final Node mark(int index, Role role) {
        Node node = unfinished(index);
        node.role = role;
        node.inList = !nesting.holdsStatements;
        node.startsStatement |= nesting.atStatement;
        nesting.atStatement = false;
        return node;
    }

    final void startOperand(int index) {
        startExpression(index, Role.OPERAND);
        nesting.expression = index;
        nesting.operand = index;
    }

    /** Adds tokens to the operand, and opens the last if it is a bracket. Returns their end. */
    final int extendOperand(int index, int end) {
        for (int at = index; at < end; at++) {
            mark(at, Role.INNER).from = nesting.operand;
        }
        openIfBracket(end - 1);
        return end;
    }

    final void prefix(int index, Operator operator) {
        Node node = startExpression(index, Role.PREFIX);
        node.operator = operator;
        node.from = index;
        nesting.pending.push(new PendingOperator(operator, index, index, false));
    }

    /** Ends the expressions of the operators that bind more tightly, and adds this one. */
    final void infix(int index, Operator operator) {
        boolean isChained = false;
        endOperand(index);
        for (PendingOperator top; (top = nesting.pending.peek()) != null && !top.isOpen(); reduce(index)) {
            if (operator.kind() == Operator.Kind.CHAIN && top.operator().level() == operator.level()) {
                isChained = true;
                unfinished(top.token()).role = Role.CHAINED;
            } else if (!takesOperand(top.operator(), operator)) {
                break;
            }
        }
        Node node = mark(index, isChained ? Role.CHAINED : Role.INFIX);
        node.operator = operator;
        node.from = nesting.expression;
        push(operator, index);
    }

    final void push(Operator operator, int token) {
        boolean isOpen = operator.kind() == Operator.Kind.TERNARY;
        nesting.pending.push(new PendingOperator(operator, token, nesting.expression, isOpen));
        nesting.expression = -1;
    }

    /** Ends the expression of the last pending operator. */
    final void reduce(int end) {
        endRightSide(end);
        PendingOperator top = nesting.pending.pop();
        if (top.token() >= 0) {
            unfinished(top.token()).to = end;
        }
        nesting.expression = top.from();
        if (top.isOpen()) {
            // Without its second mark it was something else, such as the condition of a comprehension.
            unfinished(top.token()).role = Role.NONE;
            endRightSide(top.token());
            nesting.expression = top.from();
        }
    }

    /** Ends all that was begun after a pending operator, or with null all in this nesting. */
    @SuppressWarnings("ReferenceEquality") // It is a place on the stack.
    final void reduceTo(@Nullable PendingOperator kept, int end) {
        while (nesting.pending.peek() != kept) {
            reduce(end);
        }
        endRightSide(end);
    }

    final void endOperand(int end) {
        if (nesting.operand >= 0) {
            Node operand = unfinished(nesting.operand);
            operand.to = end;
            // A command's argument starts nothing longer.
            operand.longest = nesting.operand == nesting.expression ? operand.longest : end;
            nesting.operand = -1;
        }
    }

    final void endStatement(int end) {
        while (nesting.kind == Nesting.Kind.HEADER) {
            leave(end);
        }
        reduceTo(null, end);
        nesting.atStatement = nesting.holdsStatements;
        nesting.awaitsIn = false;
        nesting.declares = false;
        nesting.isDeclaration = false;
    }

    final void open(Nesting.Kind kind, int opener, boolean holdsStatements) {
        nesting = new Nesting(nesting, kind, opener, holdsStatements);
        if (nesting.depth > CodeTokens.MAX_DEPTH) {
            throw tokens.tooDeep(tokens.from(opener));
        }
    }

    final void openIfBracket(int index) {
        if (tokens.sort(index) == Sort.OPENER) {
            int symbol = tokens.symbol(index);
            open(Nesting.Kind.BRACKET, index, symbol > 0 && rules.closerOf(Character.toString(symbol)) != null);
        }
    }

    final void openBlock(int index, String closer) {
        unfinished(index).groupEnd = -1;
        open(Nesting.Kind.BLOCK, index, true);
        nesting.closer = closer;
    }

    /** Reads a word that closes a block. The block may have been opened above the first token. */
    final int closeBlock(int index, String word) {
        endStatement(index);
        if (nesting.closer.equals(word)) {
            unfinished(nesting.opener).groupEnd = index + 1;
            return close(index);
        }
        strayCloser(index);
        return index + 1;
    }

    /** Closes the innermost nesting with a token. */
    final int close(int index) {
        Nesting inner = nesting;
        leave(index);
        unfinished(index).role = Role.CLOSER;
        closed(inner, index + 1);
        return index + 1;
    }

    final void leave(int end) {
        reduceTo(null, end);
        Node opener = unfinished(nesting.opener);
        opener.groupEnd = Math.max(0, opener.groupEnd);
        nesting = Objects.requireNonNull(nesting.outer);
    }

    /** The operator that starts at a token, of those that follow an operand or of those that do not. */
    final @Nullable Operator operatorAt(int index, boolean afterOperand) {
        for (Operator operator : rules.startingWith(tokens.firstByte(index))) {
            if (operator.followsOperand() == afterOperand && end(index, operator) >= 0) {
                return operator;
            }
        }
        return null;
    }

    /** The place after an operator's tokens, or -1 if they do not stand here. */
    final int end(int index, Operator operator) {
        return tokens.spell(index, operator.spelling(), rules.ignoresCase);
    }

    /** A lambda or an assignment takes the operand before it even from a tighter operator, as in {@code a && b = c}. */
    private boolean takesOperand(Operator before, Operator after) {
        return switch (after.kind()) {
            case LAMBDA -> false;
            case ASSIGN ->
                before.bindsBefore(after)
                        && (nesting.declares || !before.followsOperand() || before.equals(rules.listComma()));
            default -> before.bindsBefore(after);
        };
    }

    private Node startExpression(int index, Role role) {
        Node node = mark(index, role);
        PendingOperator top = nesting.pending.peek();
        if (top != null && !top.isOpen()) {
            node.before = top.operator();
            node.beforeToken = top.token();
        }
        return node;
    }

    private void endRightSide(int end) {
        endOperand(end);
        if (nesting.hasOperand() && unfinished(nesting.expression).longest == 0) {
            unfinished(nesting.expression).longest = end;
        }
        nesting.expression = -1;
    }

    private void advance() {
        Sort sort = tokens.sort(next);
        if (sort == Sort.END || !tokens.syntax.languageAt(tokens.from(next)).equals(language)) {
            while (nesting.outer != null) {
                leave(next);
            }
            reduceTo(null, next);
            ended = true;
        } else if (sort == Sort.CLOSER) {
            next = closeBracket(next);
        } else if (nesting.last != next) {
            next = read(next);
        } else if (nesting.kind == Nesting.Kind.GROUP) {
            next = close(next);
        } else {
            leave(next);
        }
    }

    private int closeBracket(int index) {
        int opener = tokens.openerOf(index);
        while (opener >= 0 && nesting.opener > opener) {
            leave(index);
        }
        if (opener >= 0 && nesting.opener == opener) {
            return close(index);
        }
        strayCloser(index);
        return index + 1;
    }
}
