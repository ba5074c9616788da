package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.core.Editor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The filter of each buffer that has one. */
final class Filters implements BufferListener {
    private final Editor editor;

    /** How many lines of context the next filter starts with. */
    private int context;

    Filters(Editor editor) {
        this.editor = editor;
    }

    static @Nullable BufferFilter of(Buffer buffer) {
        return LineFilter.of(buffer) instanceof BufferFilter own ? own : null;
    }

    /** What a buffer's filter asks for, which may be nothing. */
    Filter current(Buffer buffer) {
        BufferFilter own = of(buffer);
        return own == null ? Filter.NONE.withContext(context) : own.filter;
    }

    /** Null for a filter with no rules. */
    @Nullable
    BufferFilter create(Buffer buffer, Filter filter, Consumer<Failure> onFailure) {
        return filter.rules().isEmpty() ? null : new BufferFilter(editor, buffer, filter, onFailure);
    }

    /** Gives the focused buffer another filter. If that fails or is stopped, the old one stays. */
    void apply(Filter filter) {
        Buffer buffer = editor.buffer();
        editor.executor.awaitState();
        keep(buffer, create(buffer, filter, failure -> fail(buffer, failure)));
        context = filter.context();
    }

    /** Makes a filter the buffer's own, with the cursor on the nearest line that it shows. */
    void keep(Buffer buffer, @Nullable BufferFilter filter) {
        long cursor = filter == null ? buffer.text().offset() : filter.awaitCursor();
        buffer.markCursorPlaced();
        if (cursor != buffer.text().offset()
                || (filter != null && buffer.document().selections().size() > 1)) {
            editor.executor.update(buffer, buffer.document().select(Selections.at(cursor)));
        }
        show(buffer, filter);
        editor.workspace.jumps.skipMove();
    }

    /** Puts a filter, or none, in place of the buffer's, and leaves the cursor. */
    void show(Buffer buffer, @Nullable BufferFilter filter) {
        BufferFilter old = of(buffer);
        if (old != null) {
            old.pause();
        }
        if (filter == null) {
            buffer.remove(LineFilter.FIELD);
        } else {
            buffer.set(LineFilter.FIELD, filter);
        }
        editor.pane().setFollowing(true);
        if (filter != null) {
            filter.fillView();
            filter.scanOn();
        }
    }

    void fail(Buffer buffer, Failure failure) {
        buffer.remove(LineFilter.FIELD);
        editor.messages.error(failure.getMessage() + "; the filter is off");
    }

    @Override
    public void changed(BufferChange change) {
        BufferFilter filter = of(change.buffer());
        if (filter != null) {
            filter.changed(change);
        }
    }

    @Override
    public void closed(Buffer buffer) {
        BufferFilter filter = of(buffer);
        if (filter != null) {
            filter.pause();
        }
    }
}
