package dev.raze.editor.workbench.buffer;

import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.workbench.task.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A file whose head is on the screen while the rest is read, and what the user has done to that head. */
public final class PendingLoad {
    /** The head ends in the middle of things, so nothing may be done this close to its end. */
    private static final int MARGIN = 4096;

    public final Job<LoadedFile> job;
    private final List<UnaryOperator<State>> steps = new ArrayList<>();

    public PendingLoad(Job<LoadedFile> job) {
        this.job = job;
    }

    public static boolean nearsEnd(State head) {
        List<Selection> all = head.selections().all();
        return all.get(all.size() - 1).to() > head.text().length() - MARGIN;
    }

    public void remember(UnaryOperator<State> step) {
        steps.add(step);
    }

    /** Does it all again on the whole text, as one undo step. */
    public Document replay(State whole) {
        State state = whole;
        for (UnaryOperator<State> step : steps) {
            state = step.apply(state);
        }
        return state.document().asOneStepSince(whole.document());
    }
}
