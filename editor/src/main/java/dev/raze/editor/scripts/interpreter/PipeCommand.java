package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.TextDiff;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.process.ChildProcess;
import java.util.Map;

/** Filters text through a shell command, and makes up for what Unix tools assume about line endings. */
public final class PipeCommand {
    private PipeCommand() {}

    static State run(State state, Args args, Context context) {
        Change.Builder parts = Change.on(state.text());
        Selections scope = state.scope();
        for (Selection range : scope.ranges(state.text())) {
            Text input = state.text().slice(range.from(), range.to());
            Text output = filter(
                    Shell.withValues(args.string(0), values(state, input)),
                    input,
                    state.conventions().ending(),
                    context.progress());
            boolean inLine =
                    input.length() > 0 ? !endsLine(input) : scope.isScope() && !scope.holdsNoLine(range, state.text());
            if (inLine && endsLine(output)) {
                output = output.slice(0, output.atLine(output.lineCount() - 2).lineEnd());
            }
            if (!output.sameBytes(input)) {
                parts.replace(range.from(), range.to(), output);
            }
        }
        Change whole = parts.build();
        // Not narrowed in a loop, or the places that it still visits would depend on how similar the output is.
        Change change = state.round() == null && Runner.of(context).showsChanges()
                ? TextDiff.narrow(whole, context.progress())
                : whole;
        return state.apply(change, state.selections().around(whole.delta()));
    }

    /** What a command of raze's choice, such as a formatter, writes for an input. It sees LF where the text has its own ending. */
    public static Text filter(String command, Text input, Ending ending, Progress progress) {
        return filter(ChildProcess.shell(command), input, ending, progress);
    }

    /** Of a selection that is too long to pass on, only enough is read to tell so. */
    private static Map<String, String> values(State state, Text input) {
        long end = state.selections().isScope() ? Math.min(input.length(), Shell.LONGEST_VALUE + 1) : 0;
        return state.withValues(Map.of(Expression.SELECTION, input.string(0, end)))
                .values();
    }

    private static Text filter(ProcessBuilder program, Text input, Ending ending, Progress progress) {

        Text plain = ending == Ending.LF ? input : Ending.LF.applyTo(input, progress);
        // Mixed endings could not be put back, so they go as they are.
        boolean translated =
                ending != Ending.LF && ending.applyTo(plain, progress).sameBytes(input);
        Text output = Shell.filter(program, translated ? plain : input, progress);
        return translated ? ending.applyTo(output, progress) : output;
    }

    private static boolean endsLine(Text text) {
        return text.length() > 0 && text.at(text.length()).lineStart() == text.length();
    }
}
