package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selections;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The way to hide lines: a feature makes one the value of a {@link BufferField}. Only the field that was added last is in
 * force, since a filter over folds might hide the one line that tells of a fold.
 */
public interface LineHider {
    /** The one in force, if a buffer has any. */
    static @Nullable LineHider of(Buffer buffer) {
        return buffer.fields().last(LineHider.class);
    }

    /** What a pane shows of the buffer's present text. It answers at once, from what is known by now. */
    ShownLines shown();

    /** What a pane shows while a prompt tries out other selections, as the find bar does. */
    default ShownLines shownWith(Selections tried) {
        return shown();
    }

    /** The lines in which a search counts, worked out exactly on a job's thread. All, if a match opens what hides it. */
    default Function<Progress, ShownLines> searched() {
        return progress -> ShownLines.ALL;
    }
}
