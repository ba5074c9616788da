package dev.raze.editor.workbench.core;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.ScriptFailure;
import dev.raze.editor.workbench.config.Config;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The scripts that config.toml names under {@code [commands]}. What the user writes finds them before a built-in
 * command of the same name. The standard keys and saved macros always mean the built-in one.
 */
final class UserCommands {
    private static final int MOST_CALLS = 10_000;
    private static final int MOST_DEPTH = 50;

    private final Map<String, Config.Binding> definitions = new LinkedHashMap<>();
    private final Map<String, List<Call>> expansions = new HashMap<>();
    private final Registry registry;

    /** It is replaced by its script before anything runs, so a recording holds only built-in commands. */
    private record Named(UserCommands all, String name) implements Command.Behaviour {
        @Override
        public State run(State state, Args args, Context context) {
            throw new Refusal("this command needs the editor");
        }

        @Override
        public boolean needsEditor() {
            return true;
        }
    }

    private UserCommands(Registry builtIn, List<Config.Binding> entries) {
        List<Command> commands = new ArrayList<>();
        for (Config.Binding entry : entries) {
            definitions.put(entry.key(), entry);
            String help = entry.script().strip().replaceAll("\\s*\\n\\s*", "; ");
            commands.add(Command.of(entry.key(), help, new Named(this, entry.key())));
        }
        registry = builtIn.overriddenBy("Your commands", commands);
    }

    /** Adds each mistake to the problems. A command with one keeps its name, and says what is wrong when it is run. */
    static Registry addTo(Registry builtIn, List<Config.Binding> entries, List<String> problems) {
        if (entries.isEmpty()) {
            return builtIn;
        }
        UserCommands commands = new UserCommands(builtIn, entries);
        Set<String> mistakes = new LinkedHashSet<>();
        for (Config.Binding entry : entries) {
            try {
                commands.callsOf(entry.key(), List.of());
            } catch (Failure mistake) {
                mistakes.add(String.valueOf(mistake.getMessage()));
            }
        }
        problems.addAll(mistakes);
        return commands.registry;
    }

    /** A script with the calls of each of the user's commands in its place. */
    static Block expand(Block script) {
        for (Call call : script.calls()) {
            if (call.command().behaviour() instanceof Named) {
                return new Block(expand(script, List.of()));
            }
        }
        return script;
    }

    private static List<Call> expand(Block script, List<String> callers) {
        List<Call> calls = new ArrayList<>();
        for (Call call : script.calls()) {
            calls.addAll(
                    call.command().behaviour() instanceof Named named
                            ? named.all.callsOf(named.name, callers)
                            : List.of(call));
        }
        return calls;
    }

    private List<Call> callsOf(String name, List<String> callers) {
        List<Call> known = expansions.get(name);
        if (known != null) {
            return known;
        }
        Config.Binding entry = Objects.requireNonNull(definitions.get(name));
        if (callers.contains(name)) {
            List<String> through = callers.subList(callers.indexOf(name) + 1, callers.size());
            throw mistake(
                    entry, "it calls itself" + (through.isEmpty() ? "" : " through " + String.join(", ", through)));
        }
        if (callers.size() > MOST_DEPTH) {
            throw mistake(entry, "it is nested more than " + MOST_DEPTH + " deep");
        }
        List<Call> calls = expand(
                parse(entry), Stream.concat(callers.stream(), Stream.of(name)).toList());
        if (calls.size() > MOST_CALLS) {
            throw mistake(entry, "it runs more than " + MOST_CALLS + " commands");
        }
        expansions.put(name, calls);
        return calls;
    }

    private Block parse(Config.Binding entry) {
        try {
            return Parser.parseForEditor(registry, entry.key(), entry.script());
        } catch (ScriptFailure failure) {
            throw mistake(entry, failure.reason());
        }
    }

    private static Failure mistake(Config.Binding entry, String cause) {
        return new Failure(Environment.CONFIG_FILE + ":" + entry.line() + ": " + entry.key() + ": " + cause);
    }
}
