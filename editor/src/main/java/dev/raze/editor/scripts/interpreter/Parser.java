package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Spelling;
import dev.raze.editor.engine.change.Durations;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Call.Origin;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Turns source into calls. It knows no command: each one's {@link Param}s say what may follow its name. */
public final class Parser {
    static final int MOST_NESTING = 100;

    private final Registry registry;
    private final ScriptLexer lexer;
    private final boolean inEditor;
    private int depth;

    private Parser(Registry registry, ScriptLexer lexer, boolean inEditor) {
        this.registry = registry;
        this.lexer = lexer;
        this.inEditor = inEditor;
    }

    /**
     * A script that can run with no editor.
     *
     * @param name what messages call the script
     * @throws ScriptFailure at the first mistake
     */
    public static Block parse(Registry registry, String name, String source) {
        return new Parser(registry, new ScriptLexer(name, source), false).script();
    }

    /** Like {@link #parse}, but commands that need the editor may stand at the top level. */
    public static Block parseForEditor(Registry registry, String name, String source) {
        return new Parser(registry, new ScriptLexer(name, source), true).script();
    }

    /** A code pattern with some more conditions, written as in a script. */
    public static Query where(Query query, String conditions) {
        ScriptLexer lexer = new ScriptLexer("where", conditions);
        List<Object> values = new ArrayList<>(List.of(query));
        WhereClauses.read(lexer, Objects.requireNonNull(Scripts.registry().find("find")), values);
        if (lexer.peek() != ScriptLexer.END) {
            throw lexer.error("expected another where, found " + lexer.upcoming());
        }
        return (Query) values.get(0);
    }

    private Block script() {
        Block script = calls();
        if (lexer.peek() != ScriptLexer.END) {
            throw lexer.error("this } closes no block");
        }
        return script;
    }

    private Block calls() {
        List<Call> calls = new ArrayList<>();
        do {
            lexer.skipBlanks();
            if (!lexer.atEndOfCommand()) {
                calls.add(call());
            }
        } while (lexer.take('\n') || lexer.take(';'));
        return new Block(List.copyOf(calls));
    }

    private Call call() {
        Origin origin = lexer.origin();
        Command command = command(origin);
        List<Object> values = new ArrayList<>(command.params().size());
        for (Param param : command.params()) {
            lexer.skipBlanks();
            if (param.type() == Param.Type.ELSE
                    ? !lexer.takeKeyword("else")
                    : param.optional() && lexer.atEndOfCommand()) {
                break;
            }
            if (param.equals(Param.BY) && !lexer.takeKeyword("by")) {
                throw expected("by and a pattern", command);
            }
            values.add(argument(command, param, values));
            WhereClauses.read(lexer, command, values);
        }
        lexer.skipBlanks();
        if (!lexer.atEndOfCommand()) {
            throw expected("a newline or ';'", command);
        }
        return new Call(command, new Args(List.copyOf(values)), origin);
    }

    private Command command(Origin origin) {
        String name = lexer.word();
        if (name.isEmpty()) {
            throw lexer.error("expected a command, found " + lexer.upcoming());
        }
        Command command = registry.find(name);
        if (command == null) {
            List<String> known = registry.all().stream().map(Command::name).toList();
            throw ScriptFailure.syntax(
                    origin,
                    Spelling.unknown("command", ScriptLexer.shortened(name), known)
                            + SedHints.onCommand(name, lexer.peek()));
        }
        if (command.behaviour().needsEditor() && (!inEditor || depth > 0)) {
            // The editor has its own form of some commands that scripts have too.
            Command plain = Scripts.registry().find(name);
            if (plain != null) {
                return plain;
            }
            String rule = inEditor ? "cannot be used inside a block" : "needs the editor, so no script can run it";
            throw ScriptFailure.syntax(origin, "'" + name + "' " + rule);
        }
        return command;
    }

    private Object argument(Command command, Param param, List<Object> before) {
        return switch (param.type()) {
            case NUMBER -> numeric("", () -> number(command));
            case NUMBER_OR_STRING -> lexer.atNumber() ? lexer.number() : new ExpressionParser(lexer, command).string();
            case FLAG -> lexer.takeKeyword(param.label());
            case NUMBER_OR_TIME -> numeric("", () -> lexer.atNumber() ? lexer.number() : time(command));
            case SIGNED_NUMBER -> signedNumber(command);
            case STRING -> new ExpressionParser(lexer, command).string();
            case NAME -> command.has(Trait.SETS_VALUE) ? valueName(command) : name(command);
            case POSITION -> position(command);
            case PATTERN -> new ExpressionParser(lexer, command).pattern();
            case REPLACEMENT -> new ExpressionParser(lexer, command).replacement(before.get(before.size() - 1));
            case MOTION -> motion(command);
            case BLOCK -> block(command);
            case ELSE -> otherwise(command);
        };
    }

    private long number(Command command) {
        if (!lexer.atNumber()) {
            throw expected("a number", command);
        }
        return lexer.number();
    }

    /** A value in place of a number, or else what {@code written} reads. A {@code +} would look like a sum, so it joins nothing here. */
    private Object numeric(String sign, Supplier<Object> written) {
        return lexer.peek() == '$' ? Expression.ofNumber(List.of(sign, "$" + lexer.valueName())) : written.get();
    }

    private Object signedNumber(Command command) {
        boolean negative = !lexer.take('+') && lexer.take('-');
        return numeric(negative ? "-" : "", () -> negative ? -number(command) : number(command));
    }

    private Object position(Command command) {
        String line = coordinate(command);
        String column = lexer.take(':') ? coordinate(command) : "";
        if (line.startsWith("$") || column.startsWith("$")) {
            return Expression.ofNumber(List.of(line, column.isEmpty() ? "" : ":", column));
        }
        return new Position(Long.parseLong(line), column.isEmpty() ? 1 : Long.parseLong(column));
    }

    private String coordinate(Command command) {
        return lexer.peek() == '$' ? "$" + lexer.valueName() : Long.toString(fromOne(command));
    }

    private String time(Command command) {
        Origin origin = lexer.origin();
        if (!lexer.atString()) {
            throw expected("a number, or a time in quotes", command);
        }
        if (!inEditor || depth > 0) {
            String rule = inEditor ? "a time cannot be used inside a block" : "a script has no clock";
            throw ScriptFailure.syntax(origin, command.name() + ": " + rule + ", so give a number of versions");
        }
        String time = lexer.string();
        try {
            Durations.parse(time);
            return time;
        } catch (Failure e) {
            throw ScriptFailure.syntax(origin, command.name() + ": " + e.getMessage());
        }
    }

    private long fromOne(Command command) {
        Origin origin = lexer.origin();
        long number = number(command);
        if (number == 0) {
            throw ScriptFailure.syntax(origin, command.name() + ": lines and columns count from 1");
        }
        return number;
    }

    private Object name(Command command) {
        if (lexer.atString() || lexer.peek() == '$') {
            return new ExpressionParser(lexer, command).string();
        }
        if (!ScriptLexer.isWordPart(lexer.peek())) {
            throw expected("a name", command);
        }
        return lexer.word();
    }

    private String valueName(Command command) {
        Origin origin = lexer.origin();
        if (!ScriptLexer.isWordPart(lexer.peek())) {
            throw expected("a bare name", command);
        }
        try {
            return Values.checkName(lexer.word());
        } catch (Failure e) {
            throw ScriptFailure.syntax(origin, command.name() + ": " + e.getMessage());
        }
    }

    /** A block, or another condition as in {@code else if}. */
    private Block otherwise(Command command) {
        lexer.skipBlanks();
        if (!ScriptLexer.isWordPart(lexer.peek())) {
            return block(command);
        }
        Origin origin = descend();
        Call next = call();
        depth--;
        if (!next.command().params().contains(Param.ELSE)) {
            throw ScriptFailure.syntax(origin, command.name() + ": else takes a block in braces, or another if");
        }
        return Block.of(next);
    }

    private Call motion(Command command) {
        if (!ScriptLexer.isWordPart(lexer.peek())) {
            throw expected("a motion", command);
        }
        Origin origin = descend();
        Call motion = call();
        depth--;
        if (!motion.command().has(Trait.MOTION)) {
            throw ScriptFailure.syntax(origin, command.name() + ": '" + motion.name() + "' is not a motion");
        }
        return motion;
    }

    private Block block(Command command) {
        Origin brace = descend();
        if (!lexer.take('{')) {
            throw expected("a block in braces", command);
        }
        Block block = calls();
        if (!lexer.take('}')) {
            throw ScriptFailure.syntax(brace, "this { has no closing }");
        }
        depth--;
        return block;
    }

    private Origin descend() {
        if (++depth > MOST_NESTING) {
            throw lexer.error("commands are nested more than " + MOST_NESTING + " deep");
        }
        return lexer.origin();
    }

    private ScriptFailure expected(String what, Command command) {
        return lexer.expected(what, command);
    }
}
