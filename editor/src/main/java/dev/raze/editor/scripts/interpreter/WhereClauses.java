package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.matching.CodeCondition;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.command.Call.Origin;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import java.util.List;
import java.util.function.Function;

/** Reads and writes the conditions that follow a code pattern, or the replacement after it. */
final class WhereClauses {
    private WhereClauses() {}

    /** Adds any that come next to the last pattern among a command's values so far. */
    static void read(ScriptLexer lexer, Command command, List<Object> values) {
        int index = patternBefore(command.params(), values.size() - 1);
        while (index >= 0 && lexer.takeKeyword("where")) {
            lexer.skipBlanks();
            Origin origin = lexer.origin();
            CodeCondition condition = condition(lexer, command);
            try {
                values.set(
                        index,
                        values.get(index) instanceof Expression joined
                                ? joined.where(condition)
                                : ((Query) values.get(index)).where(condition));
            } catch (Failure e) {
                throw ScriptFailure.syntax(origin, command.name() + ": " + e.getMessage());
            }
            lexer.skipBlanks();
        }
    }

    /** Those that stand after a value, each with a blank before it. */
    static String print(List<Param> params, List<Object> values, int after, Function<Query, String> patterns) {
        int index = patternBefore(params, after);
        if (index < 0) {
            return "";
        }
        StringBuilder source = new StringBuilder();
        for (CodeCondition condition : values.get(index) instanceof Expression joined
                ? joined.conditions
                : ((Query) values.get(index)).conditions()) {
            source.append(" where ")
                    .append(
                            condition instanceof CodeCondition.OnHole hole
                                    ? (hole.isWanted() ? "$" : "not $") + hole.name() + " "
                                            + patterns.apply(hole.query())
                                    : "bare");
        }
        return source.toString();
    }

    /** The pattern whose conditions stand after a parameter, or -1. */
    private static int patternBefore(List<Param> params, int index) {
        if (params.get(index).type() == Param.Type.REPLACEMENT) {
            return index - 1;
        }
        boolean awaitsReplacement =
                index + 1 < params.size() && params.get(index + 1).type() == Param.Type.REPLACEMENT;
        return params.get(index).type() == Param.Type.PATTERN && !awaitsReplacement ? index : -1;
    }

    private static CodeCondition condition(ScriptLexer lexer, Command command) {
        if (lexer.takeKeyword("bare")) {
            return new CodeCondition.Bare();
        }
        boolean isWanted = !lexer.takeKeyword("not");
        lexer.skipBlanks();
        if (!lexer.take('$')) {
            throw lexer.error(command.name() + ": where takes bare, $HOLE /REGEX/ or not $HOLE /REGEX/");
        }
        while (lexer.peek() == '$') {
            lexer.take('$');
        }
        String name = lexer.word();
        lexer.skipBlanks();
        Origin origin = lexer.origin();
        if (!(new ExpressionParser(lexer, command).pattern() instanceof Query query) || query.isCode()) {
            throw ScriptFailure.syntax(origin, command.name() + ": where takes one regex or string after the hole");
        }
        return new CodeCondition.OnHole(name, query, isWanted);
    }
}
