package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What can be told of a script, and of the macros that it plays, without running it. */
public final class ScriptSummary {
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    private final Map<String, Call> unknown = new LinkedHashMap<>();
    /** Each hint, with the first place that called for it. */
    private final Map<String, Call> hints = new LinkedHashMap<>();

    private final Set<String> played = new HashSet<>();
    private final Set<String> set = new HashSet<>();

    /** The patterns of the loops in the call that was read last. */
    private final List<Query> looped = new ArrayList<>();

    private boolean needsFile;

    private ScriptSummary() {}

    /**
     * Loads every macro that the script can reach.
     *
     * @throws ScriptFailure if one is missing or broken
     */
    public static ScriptSummary of(Block script, Macros macros) {
        return of(script, macros, Map.of());
    }

    /** The same for a script that is given values. */
    public static ScriptSummary of(Block script, Macros macros, Map<String, String> given) {
        ScriptSummary summary = new ScriptSummary();
        for (Call call : script.calls()) {
            // Within one call a value may be used above its let, since a loop comes round again.
            for (Map.Entry<String, Call> use : summary.read(call, macros, given).entrySet()) {
                String name = use.getKey();
                if (!summary.set.contains(name)
                        && !given.containsKey(name)
                        && !Values.isBuiltIn(name)
                        && !Values.isPlace(name)
                        && !summary.isGroup(name)) {
                    if (!Values.isNameStart(name.charAt(0))) {
                        throw ScriptFailure.at(
                                use.getValue(),
                                new Refusal("no each around it has a group $" + name
                                        + " (in a replacement, a group goes inside the quotes)"));
                    }
                    summary.unknown.putIfAbsent(name, use.getValue());
                }
            }
        }
        return summary;
    }

    /** A quick check, which is false if the script surely uses no value. That holds for nearly every key. */
    public static boolean mayUseValues(Block script) {
        for (Call call : script.calls()) {
            for (Object value : call.args().values()) {
                if (value instanceof Block || Values.hasExpression(call) || call.has(Trait.PLAYS_MACRO)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The values that are used and neither given nor set before, in the script's order. */
    public List<String> unknownValues() {
        return List.copyOf(unknown.keySet());
    }

    /** Whether it may read {@code $file}, which takes calls to the file system to work out. */
    public boolean needsFileName() {
        return needsFile || has(Trait.RUNS_PROGRAM) || has(Trait.PLAYS_MACRO);
    }

    /** What to write in place of other tools' idioms, which mean something else here. Each is said once. */
    public List<String> hints() {
        List<String> placed = new ArrayList<>();
        hints.forEach((hint, call) -> placed.add(call.origin() + ": " + call.name() + ": " + hint));
        return placed;
    }

    /** Throws a {@link ScriptFailure} at the first of the {@link #unknownValues}. */
    public void requireValues() {
        unknown.forEach((name, user) -> {
            throw ScriptFailure.at(
                    user, new Refusal("unknown value $" + name + " (give it with --arg " + name + "=VALUE)"));
        });
    }

    /** Whether any command that the script can reach has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether the script can run on a draft, since none of its commands reads the history. */
    public boolean allowsDraft() {
        return !has(Trait.NEEDS_HISTORY) && !has(Trait.READS_LAST_STEP);
    }

    private boolean isGroup(String name) {
        return looped.stream().anyMatch(query -> name.equals("0") || query.group(name) >= 0);
    }

    /** Goes through a call and all that it runs, and gives the values used there, each with its first user. */
    private Map<String, Call> read(Call outermost, Macros macros, Map<String, String> given) {
        looped.clear();
        Map<String, Call> used = new LinkedHashMap<>();
        Deque<Call> calls = new ArrayDeque<>(List.of(outermost));
        while (!calls.isEmpty()) {
            Call call = calls.remove();
            traits.addAll(call.command().traits());
            if (call.has(Trait.SETS_VALUE)) {
                set.add(call.args().string(0));
            } else if (call.has(Trait.PLAYS_MACRO)) {
                calls.addAll(macroOf(call, macros, given).calls());
            } else if (call.has(Trait.NAMES_GROUPS)) {
                Object pattern = call.args().get(0, Object.class);
                looped.add(
                        pattern instanceof Expression joined ? joined.query(ExpressionParser.SAMPLE) : (Query) pattern);
            }
            List<Param> params = call.command().params();
            if (params.size() == 2 && params.get(1).type() == Param.Type.REPLACEMENT) {
                for (String hint : SedHints.onReplace(call)) {
                    hints.putIfAbsent(hint, call);
                }
            }
            for (Object value : call.args().values()) {
                if (value instanceof Block inner) {
                    calls.addAll(inner.calls());
                } else if (value instanceof Call motion) {
                    calls.add(motion);
                } else if (value instanceof Replacement template
                        && template.isCode()
                        && template.source().contains("\n")) {
                    traits.add(Trait.USES_INDENT);
                } else if (value instanceof Expression expression) {
                    expression.names().forEach(name -> used.putIfAbsent(name, call));
                    needsFile |= expression.names().contains(State.FILE);
                }
            }
        }
        return used;
    }

    /** Nothing if it has been read already, or if its name is not known until the script runs. */
    private Block macroOf(Call play, Macros macros, Map<String, String> given) {
        Object name = play.args().values().get(0);
        if (name instanceof Expression expression) {
            if (!given.keySet().containsAll(expression.names())) {
                traits.add(Trait.NEEDS_HISTORY);
                return Block.of();
            }
            name = expression.string(value -> given.getOrDefault(value, ""));
        }
        try {
            return played.add((String) name) ? macros.load((String) name) : Block.of();
        } catch (Failure e) {
            throw ScriptFailure.at(play, e);
        }
    }
}
