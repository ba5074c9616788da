package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Call.Origin;
import org.jspecify.annotations.Nullable;

/** A failure with its place in a script: {@code fix.raze:2:1: find: no match for /TODO/}. */
public final class ScriptFailure extends Failure {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final boolean refusal;

    private ScriptFailure(@Nullable Origin origin, String what, String reason, boolean refusal) {
        super(Quoting.visible(origin == null ? what : origin + ": " + what));
        this.reason = Quoting.visible(reason);
        this.refusal = refusal;
    }

    static ScriptFailure syntax(Origin origin, String reason) {
        return new ScriptFailure(origin, reason, reason, true);
    }

    /** Places a failure at a call, unless a call inside that one has claimed it. */
    static ScriptFailure at(Call call, Failure failure) {
        if (failure instanceof ScriptFailure placed) {
            return placed;
        }
        String reason = String.valueOf(failure.getMessage());
        return new ScriptFailure(call.origin(), call.name() + ": " + reason, reason, failure instanceof Refusal);
    }

    /** The cause alone, without the place or the command's name. */
    public String reason() {
        return reason;
    }

    /** Whether the script is at fault or met a limit. That says nothing about the text, so no block may go on. */
    boolean isRefusal() {
        return refusal;
    }
}
