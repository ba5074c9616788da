package dev.raze.editor.features.formatting;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import java.util.function.Consumer;
import java.util.function.Function;

/** One way to format a buffer. It is asked on the editor's thread. */
public interface FormatProvider {
    boolean handles(Buffer buffer);

    /**
     * The work that gives the whole of a buffer's present text, formatted. It runs on another thread, reports progress
     * so that it can be stopped, and throws a {@code Failure} that says why it could not format.
     */
    Function<Progress, Text> formatterFor(Buffer buffer);

    /** Says whether it can format while keys go on. It then hands over the result, unless the text has changed. */
    default boolean startFormatting(Buffer buffer, Consumer<Text> then) {
        return false;
    }
}
