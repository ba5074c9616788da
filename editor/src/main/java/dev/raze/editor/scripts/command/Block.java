package dev.raze.editor.scripts.command;

import dev.raze.raz.Dir;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls to run in order: a whole script, or what stands between braces. */
public record Block(List<Call> calls) {
    public static Block of(Call... calls) {
        return new Block(List.of(calls));
    }

    /** Its direction, if all it does is to move or select by characters, words, lines or paragraphs. */
    public @Nullable Dir stepDirection() {
        if (calls.size() != 1) {
            return null;
        }
        Call call = calls.get(0);
        if (call.args().has(0) && call.args().get(0, Object.class) instanceof Call motion) {
            call = motion;
        }
        return call.has(Trait.FORWARD) ? Dir.RIGHT : call.has(Trait.BACKWARD) ? Dir.LEFT : null;
    }
}
