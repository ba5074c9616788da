package dev.raze.editor.script;

import dev.raze.editor.change.Delta;
import dev.raze.editor.command.Call;
import dev.raze.editor.command.Param;
import dev.raze.editor.command.Registry;
import dev.raze.editor.script.Tape.Step;
import dev.raze.editor.text.Ending;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Suggests one call in place of two. It need not be right, since the {@link Tape} tries it. */
final class Tidy {
    /** Each key runs the whole insert again, so it must not grow without end. */
    private static final int LONGEST_INSERT = 1 << 16;

    private static final Set<String> LAST_ONE_COUNTS =
            Set.of("goto", "line-start", "line-end", "doc-start", "doc-end", "select-all");
    private static final Set<String> RUBBING_OUT = Set.of("backspace", "backspace-indent", "delete-word-left");

    private final Registry registry;

    Tidy(Registry registry) {
        this.registry = registry;
    }

    @Nullable
    Call merge(Call first, Step second) {
        if (!first.name().equals("insert")) {
            return repeated(first, second.call());
        }
        String typed = first.args().string(0);
        if (typed.length() > LONGEST_INSERT) {
            return null;
        }
        if (second.call().name().equals("insert")) {
            return registry.call("insert", typed + second.call().args().string(0));
        }
        return RUBBING_OUT.contains(second.call().name()) ? corrected(typed, second) : null;
    }

    /** Typing that was all rubbed out again. */
    static boolean isEmptyInsert(Step step) {
        return step.call().name().equals("insert") && step.delta().isEmpty();
    }

    private @Nullable Call corrected(String typed, Step rubbing) {
        Delta delta = rubbing.delta();
        if (delta.isEmpty() || delta.to(0) - delta.from(0) > LONGEST_INSERT) {
            return null;
        }
        String typo = Ending.LF.applyTo(rubbing.before().text().string(delta.from(0), delta.to(0)));
        return typed.endsWith(typo)
                ? registry.call("insert", typed.substring(0, typed.length() - typo.length()))
                : null;
    }

    private @Nullable Call repeated(Call first, Call second) {
        String name = first.name();
        if (!name.equals(second.name())) {
            return null;
        }
        if (name.equals("select")) {
            Call motion =
                    repeated(first.args().get(0, Call.class), second.args().get(0, Call.class));
            return motion == null ? null : registry.call(name, motion);
        }
        if (first.command().params().equals(List.of(Param.COUNT))) {
            long count = first.args().count() + second.args().count();
            return Long.toString(count).length() > Lexer.MOST_DIGITS ? null : registry.call(name, count);
        }
        return LAST_ONE_COUNTS.contains(name) ? second : null;
    }
}
