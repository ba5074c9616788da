package dev.raze.editor.formatting;

import dev.raze.editor.base.Progress;
import dev.raze.editor.text.Text;
import dev.raze.editor.workspace.Buffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One way to format a buffer. */
public interface FormatProvider {
    /**
     * The work that gives the whole of a buffer's present text, formatted; or null if this has no formatter for it.
     * It is asked on the editor's thread. The work runs on another, reports progress so that it can be stopped, and
     * throws a {@code Failure} that says why it could not format.
     */
    @Nullable
    Function<Progress, Text> formatterFor(Buffer buffer);
}
