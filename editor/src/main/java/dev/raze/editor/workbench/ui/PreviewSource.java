package dev.raze.editor.workbench.ui;

import dev.raze.editor.engine.base.Progress;
import java.util.function.Function;

/** Where the preview of a list's item comes from. */
public interface PreviewSource {
    /** Called on the editor's thread. It gives the work for another thread, whose {@link Failure} is shown instead. */
    Function<Progress, PreviewText> prepare();
}
