package dev.raze.editor.script;

import dev.raze.editor.base.Failure;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.Trait;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;

/** What can be told of a script, and of the macros that it plays, without running it. */
public final class ScriptSummary {
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

    private ScriptSummary() {}

    /**
     * Loads every macro that the script can reach.
     *
     * @throws ScriptFailure if one is missing or broken
     */
    public static ScriptSummary of(Block script, Macros macros) {
        ScriptSummary summary = new ScriptSummary();
        Set<String> played = new HashSet<>();
        Deque<Block> blocks = new ArrayDeque<>();
        blocks.add(script);
        while (!blocks.isEmpty()) {
            for (Call call : blocks.remove().calls()) {
                summary.traits.addAll(call.command().traits());
                if (call.has(Trait.PLAYS_MACRO) && played.add(call.args().string(0))) {
                    blocks.add(macroOf(call, macros));
                }
                for (Object value : call.args().values()) {
                    if (value instanceof Block inner) {
                        blocks.add(inner);
                    }
                }
            }
        }
        return summary;
    }

    /** Whether any command that the script can reach has a trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    private static Block macroOf(Call play, Macros macros) {
        try {
            return macros.load(play.args().string(0));
        } catch (Failure e) {
            throw ScriptFailure.at(play, e);
        }
    }
}
