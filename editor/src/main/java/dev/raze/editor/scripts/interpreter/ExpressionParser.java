package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.scripts.command.Call.Origin;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the arguments that are text: strings, patterns and replacements, with their values and {@code +}. */
final class ExpressionParser {
    /** Stands for every value while an expression is checked. */
    static final UnaryOperator<String> SAMPLE = name -> "...";

    private final ScriptLexer lexer;
    private final Command command;
    private final Origin origin;
    private boolean takesCode;

    /** For the argument that the lexer is at. */
    ExpressionParser(ScriptLexer lexer, Command command) {
        this.lexer = lexer;
        this.command = command;
        origin = lexer.origin();
    }

    /** A String or an {@link Expression}. */
    Object string() {
        Expression expression = expression(false);
        if (expression.names().isEmpty()) {
            return expression.string(SAMPLE);
        }
        if (command.has(Trait.TAKES_SHELL_COMMAND)) {
            String variable = Shell.variable(expression.names().get(0));
            throw mistake("a shell command takes no values; write \"$" + variable + "\" inside it");
        }
        return expression;
    }

    /** A Query or an {@link Expression}. */
    Object pattern() {
        takesCode = true;
        Expression expression = expression(true);
        for (Expression.Piece piece : expression.pieces.subList(0, expression.pieces.size() - 1)) {
            if (piece.kind() == Expression.PieceKind.REGEX && RegexEnd.isInSet(piece.text())) {
                throw mistake("a string or a value cannot stand inside the [ ] of a regex");
            }
        }
        try {
            Query query = SedHints.refuseLoneReturn(expression.query(SAMPLE));
            return expression.isConstant() ? query : expression;
        } catch (Failure e) {
            throw mistake(e.getMessage());
        }
    }

    /** A Replacement or an {@link Expression}, for what {@link #pattern} gave. */
    Object replacement(Object pattern) {
        takesCode = true;
        Expression expression = expression(false);
        try {
            Query query = pattern instanceof Expression joined ? joined.query(SAMPLE) : (Query) pattern;
            Replacement replacement = expression.replacement(query, SAMPLE);
            return expression.isConstant() ? replacement : expression;
        } catch (Failure e) {
            throw mistake(e.getMessage());
        }
    }

    private Expression expression(boolean isPattern) {
        List<Expression.Piece> pieces = new ArrayList<>();
        boolean ignoreCase = false;
        do {
            lexer.skipBlanks();
            pieces.add(piece(isPattern));
            ignoreCase |= isPattern && flag();
            lexer.skipBlanks();
        } while (lexer.takeJoin());
        return new Expression(pieces, ignoreCase);
    }

    private Expression.Piece piece(boolean isPattern) {
        if (lexer.atString()) {
            return new Expression.Piece(Expression.PieceKind.STRING, lexer.string());
        }
        if (lexer.peek() == '$') {
            return new Expression.Piece(Expression.PieceKind.VALUE, lexer.valueName());
        }
        if (isPattern && lexer.peek() == '/') {
            return new Expression.Piece(Expression.PieceKind.REGEX, lexer.regex());
        }
        if (takesCode && lexer.peek() == '`') {
            return new Expression.Piece(Expression.PieceKind.CODE, lexer.code());
        }
        throw lexer.expected(isPattern ? "a \"string\" or a /regex/" : "a string in quotes", command);
    }

    private boolean flag() {
        boolean ignoreCase = lexer.take('i');
        if (ScriptLexer.isWordPart(lexer.peek())) {
            throw lexer.error(command.name() + ": unknown flag " + lexer.upcoming() + " (the only flag is i"
                    + SedHints.onFlag(lexer.peek()) + ")");
        }
        return ignoreCase;
    }

    private ScriptFailure mistake(@Nullable String reason) {
        return ScriptFailure.syntax(origin, command.name() + ": " + reason);
    }
}
