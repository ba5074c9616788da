package dev.raze.editor.scripts.recorder;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.ScriptLexer;
import dev.raze.editor.scripts.interpreter.Values;
import dev.raze.editor.scripts.recorder.RecordedCalls.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Suggests one call in place of two. It need not be right, since the {@link RecordedCalls} tries it. */
final class CallMerger {
    /** Each key runs the whole insert again, so it must not grow without end. */
    private static final int LONGEST_INSERT = 1 << 16;

    private static final int LONGEST_TYPED = 200;

    private final Registry registry;

    CallMerger(Registry registry) {
        this.registry = registry;
    }

    @Nullable
    Call merge(Call first, Step second) {
        if (typesString(second.call()) && Recorder.typesAsKeys(second.call())) {
            return typed(first, second.call().args().string(0));
        }
        if (!insertsString(first)) {
            return repeated(first, second.call());
        }
        String typed = first.args().string(0);
        if (typed.length() > LONGEST_INSERT) {
            return null;
        }
        if (insertsString(second.call())) {
            return registry.call("insert", typed + second.call().args().string(0));
        }
        return second.call().has(Trait.DELETES_LEFT) ? corrected(typed, second) : null;
    }

    /** One insert for some steps that type, step back between brackets, type there and step out again. */
    @Nullable
    Call mergeTyping(Step first, Step last) {
        Delta delta = last.after().document().deltaSince(first.before().document());
        if (!insertsString(first.call()) || delta.isEmpty() || delta.newTo(0) - delta.newFrom(0) > LONGEST_INSERT) {
            return null;
        }
        return registry.call("insert", Ending.LF.applyTo(last.after().text().string(delta.newFrom(0), delta.newTo(0))));
    }

    /** Whether a call holds the answers of another to the same prompt, and more. */
    static boolean continues(Call first, Call second) {
        if (!second.has(Trait.TAKES_ANSWERS)
                || !first.name().equals(second.name())
                || Values.hasExpression(first)
                || Values.hasExpression(second)) {
            return false;
        }
        int last = first.args().values().size() - 1;
        String answers = first.args().string(last);
        String more = second.args().string(last);
        return more.length() > answers.length() && more.startsWith(answers);
    }

    /** Whether a call types or steps along the line. */
    static boolean isTyping(Call call) {
        return insertsString(call) || call.name().equals("left") || call.name().equals("right");
    }

    /** Typing that was all deleted again. */
    static boolean isEmptyInsert(Step step) {
        return insertsString(step.call()) && step.delta().isEmpty();
    }

    /** Whether a call types a literal string, rather than a value such as {@code $name}. */
    static boolean typesString(Call call) {
        return call.has(Trait.TYPES_TEXT) && call.args().values().get(0) instanceof String;
    }

    /** Likewise, and writes just that string. */
    private static boolean insertsString(Call call) {
        return typesString(call) && !Recorder.typesAsKeys(call);
    }

    /** A key that moves its line joins the word before it, as in {@code type "else"}. Enter stays a step of its own. */
    private @Nullable Call typed(Call first, String key) {
        String both = typesString(first) ? first.args().string(0) + key : "\n";
        return both.contains("\n") || both.length() > LONGEST_TYPED ? null : registry.call("type", both);
    }

    private @Nullable Call corrected(String typed, Step deletion) {
        Delta delta = deletion.delta();
        if (delta.isEmpty() || delta.to(0) - delta.from(0) > LONGEST_INSERT) {
            return null;
        }
        String typo = Ending.LF.applyTo(deletion.before().text().string(delta.from(0), delta.to(0)));
        return typed.endsWith(typo)
                ? registry.call("insert", typed.substring(0, typed.length() - typo.length()))
                : null;
    }

    private @Nullable Call repeated(Call first, Call second) {
        String name = first.name();
        if (!name.equals(second.name()) || Values.hasExpression(first) || Values.hasExpression(second)) {
            return null;
        }
        if (first.args().has(0) && first.args().values().get(0) instanceof Call) {
            Call motion =
                    repeated(first.args().get(0, Call.class), second.args().get(0, Call.class));
            return motion == null ? null : registry.call(name, motion);
        }
        if (first.command().params().equals(List.of(Param.COUNT))) {
            long count = first.args().count() + second.args().count();
            return Long.toString(count).length() > ScriptLexer.MOST_DIGITS ? null : registry.call(name, count);
        }
        return first.has(Trait.ABSOLUTE) ? second : null;
    }
}
