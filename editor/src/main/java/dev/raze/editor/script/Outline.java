package dev.raze.editor.script;

import dev.raze.editor.command.Block;
import dev.raze.editor.command.Call;
import dev.raze.editor.text.Failure;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/** What can be told of a script, and of the macros that it plays, without running it. */
public final class Outline {
    private final Set<String> commands = new HashSet<>();

    private Outline() {}

    /**
     * Loads every macro that the script can reach.
     *
     * @throws ScriptFailure if one is missing or broken
     */
    public static Outline of(Block script, Macros macros) {
        Outline outline = new Outline();
        Set<String> played = new HashSet<>();
        Deque<Block> blocks = new ArrayDeque<>();
        blocks.add(script);
        while (!blocks.isEmpty()) {
            for (Call call : blocks.remove().calls()) {
                outline.commands.add(call.name());
                if (call.name().equals("play") && played.add(call.args().string(0))) {
                    blocks.add(macroOf(call, macros));
                }
                for (Object value : call.args().values()) {
                    if (value instanceof Block inner) {
                        blocks.add(inner);
                    }
                }
            }
        }
        return outline;
    }

    /** Whether the script's output is what it prints, and not the text. */
    public boolean prints() {
        return commands.contains("print");
    }

    boolean pipes() {
        return commands.contains("pipe");
    }

    /** Whether it moves through the undo history. */
    boolean travels() {
        return !Collections.disjoint(commands, Set.of("undo", "redo", "earlier", "later"));
    }

    private static Block macroOf(Call play, Macros macros) {
        try {
            return macros.load(play.args().string(0));
        } catch (Failure e) {
            throw ScriptFailure.at(play, e);
        }
    }
}
