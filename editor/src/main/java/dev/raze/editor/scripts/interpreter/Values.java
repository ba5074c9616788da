package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Round;
import dev.raze.editor.scripts.command.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Puts values in the place of their names. */
public final class Values {
    private static final int MOST_MEGABYTES = 256;
    private static final String LINE = "line";
    private static final String COLUMN = "column";

    private Values() {}

    /**
     * Checks a name that is to be given a value.
     *
     * @throws Failure if it is no name, or that of a value which raze sets
     */
    public static String checkName(String name) {
        if (name.isEmpty() || !isNameStart(name.charAt(0)) || !name.chars().allMatch(Values::isNamePart)) {
            throw new Failure("'" + Quoting.visible(ScriptLexer.shortened(name))
                    + "' cannot name a value (use a letter, then letters, digits, _ and -)");
        }
        if (isBuiltIn(name)) {
            throw new Failure("$" + name + " is set by raze, so choose another name");
        }
        return name;
    }

    /** A call's arguments as its command takes them. {@code $selection} is the primary selection. */
    public static Args resolve(Call call, State state) {
        return hasExpression(call) ? resolve(call, name -> get(name, state)) : call.args();
    }

    /**
     * A call's arguments wherever it runs.
     *
     * @throws Failure if it needs any value but those given
     */
    public static Args resolveConstant(Call call, Map<String, String> given) {
        return resolve(call, name -> required(name, given.get(name)));
    }

    private static Args resolve(Call call, UnaryOperator<String> values) {
        List<Object> resolved = new ArrayList<>();
        for (Object value : call.args().values()) {
            if (value instanceof Expression expression) {
                resolved.add(
                        switch (call.command().params().get(resolved.size()).type()) {
                            case PATTERN -> expression.query(values);
                            case NUMBER, NUMBER_OR_TIME -> number(expression.string(values), false);
                            case SIGNED_NUMBER -> number(expression.string(values), true);
                            case POSITION -> position(expression.string(values));
                            case NUMBER_OR_STRING -> numberOrString(expression, values);
                            case REPLACEMENT ->
                                expression.replacement((Query) resolved.get(resolved.size() - 1), values);
                            default -> expression.string(values);
                        });
            } else if (value instanceof Call motion) {
                resolved.add(new Call(motion.command(), resolve(motion, values), motion.origin()));
            } else {
                resolved.add(value);
            }
        }
        return new Args(resolved);
    }

    static boolean isBuiltIn(String name) {
        return name.equals(State.FILE) || name.equals(Expression.SELECTION);
    }

    /** Unlike the built-in values, these give way to a value of the same name. */
    static boolean isPlace(String name) {
        return name.equals(LINE) || name.equals(COLUMN);
    }

    static boolean isNameStart(int c) {
        return c < 0x80 && (Character.isLetter(c) || c == '_');
    }

    static boolean isNamePart(int c) {
        return isNameStart(c) || c == '-' || (c >= '0' && c <= '9');
    }

    /** Whether it has to run once for each selection. A command that looks for something goes by the primary one. */
    static boolean differsBySelection(Call call) {
        for (int i = 0; i < call.args().values().size(); i++) {
            if (call.args().values().get(i) instanceof Expression expression
                    && isWritten(call.command().params().get(i).type())
                    && expression.names().contains(Expression.SELECTION)) {
                return true;
            }
        }
        return false;
    }

    static String selected(State state) {
        Selection selection = state.selections().primary();
        requireFits(selection);
        return state.text().string(selection.from(), selection.to());
    }

    static void requireFits(Selection range) {
        if (range.to() - range.from() > MOST_MEGABYTES << 20) {
            throw new Refusal("a value holds at most " + MOST_MEGABYTES + " MB");
        }
    }

    /** Whether some argument is not known until the call runs. */
    public static boolean hasExpression(Call call) {
        List<Object> values = call.args().values();
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i) instanceof Expression
                    || (values.get(i) instanceof Call motion && hasExpression(motion))) {
                return true;
            }
        }
        return false;
    }

    private static String get(String name, State state) {
        String value = name.equals(Expression.SELECTION)
                ? selected(state)
                : state.values().get(name);
        Round round = state.round();
        if (value == null && round != null) {
            value = round.groups().get(name);
        }
        if (value == null && isPlace(name)) {
            Position start = state.positionOf(state.selections().primary().from());
            value = Long.toString(name.equals(LINE) ? start.line() : start.column());
        }
        return required(name, value);
    }

    private static String required(String name, @Nullable String value) {
        if (value == null) {
            throw new Failure("$" + name + " has no value yet");
        }
        return value;
    }

    private static boolean isWritten(Param.Type type) {
        return switch (type) {
            case STRING, NAME, REPLACEMENT, SIGNED_NUMBER -> true;
            default -> false;
        };
    }

    private static long number(String value, boolean signed) {
        if (!isNumber(value, signed)) {
            throw new Failure(
                    "'" + ScriptLexer.shortened(value) + "' is not a whole number" + (signed ? "" : " from 0 up"));
        }
        return Long.parseLong(value.strip());
    }

    private static boolean isNumber(String value, boolean signed) {
        return value.strip().matches((signed ? "[-+]?" : "") + "[0-9]{1," + ScriptLexer.MOST_DIGITS + "}");
    }

    private static Position position(String value) {
        String[] parts = value.split(":", 2);
        return new Position(number(parts[0], false), parts.length == 1 ? 1 : number(parts[1], false));
    }

    private static Object numberOrString(Expression expression, UnaryOperator<String> values) {
        String string = expression.string(values);
        return expression.pieces.size() == 1 && isNumber(string, false) ? (Object) number(string, false) : string;
    }
}
