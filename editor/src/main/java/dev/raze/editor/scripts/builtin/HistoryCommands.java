package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Durations;
import dev.raze.editor.engine.change.Version;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Trait;
import java.util.List;
import java.util.function.UnaryOperator;

/** The commands that go from one version of the text to another. */
final class HistoryCommands {
    private static final int STEPS_PER_REPORT = 1024;

    private HistoryCommands() {}

    static List<Command> commands() {
        return List.of(
                Command.of("undo", "Take back the last edit", repeating(Document::undo), Param.COUNT)
                        .with(Trait.NEEDS_HISTORY),
                Command.of("redo", "Make the last undone edit again", repeating(Document::redo), Param.COUNT)
                        .with(Trait.NEEDS_HISTORY),
                Command.of(
                                "earlier",
                                "Go back N versions on any branch, or in the editor a time such as \"5m\"",
                                throughVersions(-1),
                                Param.DISTANCE)
                        .with(Trait.NEEDS_HISTORY),
                Command.of(
                                "later",
                                "Go on N versions on any branch, or in the editor a time such as \"5m\"",
                                throughVersions(1),
                                Param.DISTANCE)
                        .with(Trait.NEEDS_HISTORY));
    }

    @SuppressWarnings("ReferenceEquality") // A document with nowhere to go returns itself.
    private static Command.Behaviour repeating(UnaryOperator<Document> step) {
        return (state, args, context) -> {
            Document document = state.document();
            Document before = null;
            for (long done = 0; done < args.count() && document != before; done++) {
                before = document;
                document = step.apply(document);
                if ((done + 1) % STEPS_PER_REPORT == 0) {
                    context.progress().report(done, 0);
                }
            }
            return state.with(document);
        };
    }

    private static Command.Behaviour throughVersions(int sign) {
        return (state, args, context) -> {
            Document document = state.document();
            Version target = args.has(0) && args.values().get(0) instanceof String time
                    ? document.history().later(Durations.parse(time).multipliedBy(sign))
                    : document.history().later(sign * args.count());
            return state.with(document.jumpTo(target));
        };
    }
}
