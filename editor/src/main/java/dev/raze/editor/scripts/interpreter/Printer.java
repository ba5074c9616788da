package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Param;
import java.util.ArrayList;
import java.util.List;

/** Writes calls as source that parses back to the same calls. */
public final class Printer {
    private static final String INDENT = "    ";

    private Printer() {}

    /** One command to a line, each line with its ending. */
    public static String print(Block block) {
        return lines(block, "");
    }

    /** With no ending after it. */
    public static String print(Call call) {
        return call(call, "");
    }

    private static String lines(Block block, String indent) {
        StringBuilder source = new StringBuilder();
        for (Call call : block.calls()) {
            source.append(indent).append(call(call, indent)).append('\n');
        }
        return source.toString();
    }

    private static String call(Call call, String indent) {
        StringBuilder source = new StringBuilder(call.name());
        List<Object> values = call.args().values();
        for (int i = 0; i < values.size(); i++) {
            Param param = call.command().params().get(i);
            if (!values.get(i).equals(false)) {
                source.append(param.equals(Param.BY) ? " by " : " ").append(argument(param, values.get(i), indent));
                source.append(WhereClauses.print(call.command().params(), values, i, Printer::pattern));
            }
        }
        return source.toString();
    }

    private static String argument(Param param, Object value, String indent) {
        if (value instanceof Expression expression) {
            return switch (param.type()) {
                case NUMBER, SIGNED_NUMBER, NUMBER_OR_TIME, POSITION -> expression.string(name -> "$" + name);
                default -> expression(expression);
            };
        }
        return switch (param.type()) {
            case NUMBER, SIGNED_NUMBER, POSITION -> value.toString();
            case FLAG -> param.label();
            case NUMBER_OR_TIME, NUMBER_OR_STRING ->
                value instanceof String string ? Quoting.string(string) : value.toString();
            case STRING -> Quoting.string((String) value);
            case NAME -> Quoting.name((String) value);
            case PATTERN -> pattern((Query) value);
            case REPLACEMENT -> replacement((Replacement) value);
            case MOTION -> call((Call) value, indent);
            case BLOCK -> block((Block) value, indent);
            case ELSE -> "else " + block((Block) value, indent);
        };
    }

    private static String expression(Expression expression) {
        List<String> pieces = new ArrayList<>();
        String flag = expression.ignoresCase ? "i" : "";
        for (Expression.Piece piece : expression.pieces) {
            pieces.add(
                    switch (piece.kind()) {
                        case STRING -> Quoting.string(piece.text()) + flag;
                        case REGEX -> Quoting.regex(piece.text()) + flag;
                        case CODE -> Quoting.code(piece.text()) + flag;
                        case VALUE -> "$" + piece.text();
                    });
        }
        return String.join(" + ", pieces);
    }

    private static String pattern(Query query) {
        String source = query.isRegex()
                ? Quoting.regex(query.source())
                : query.isCode() ? Quoting.code(query.source()) : Quoting.string(query.source());
        return query.ignoresCase() ? source + "i" : source;
    }

    private static String replacement(Replacement replacement) {
        return replacement.isCode() ? Quoting.code(replacement.source()) : Quoting.string(replacement.source());
    }

    private static String block(Block block, String indent) {
        if (block.calls().size() > 1) {
            return "{\n" + lines(block, indent + INDENT) + indent + "}";
        }
        return block.calls().isEmpty() ? "{ }" : "{ " + call(block.calls().get(0), indent) + " }";
    }
}
