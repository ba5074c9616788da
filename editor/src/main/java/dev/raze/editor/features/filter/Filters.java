package dev.raze.editor.features.filter;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts filters on buffers, and takes them off. */
final class Filters implements BufferListener {
    private final Editor editor;

    /** How many lines of context the next filter starts with. */
    private int context;

    Filters(Editor editor) {
        this.editor = editor;
    }

    static @Nullable BufferFilter of(Buffer buffer) {
        return buffer.find(BufferFilter.FIELD);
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
        buffer.remove(BufferFilter.FIELD);
        editor.pane().setFollowing(true);
        if (filter != null) {
            buffer.set(BufferFilter.FIELD, filter);
            filter.fillView();
            filter.scanOn();
        }
    }

    /** A filter matches what is shown, which {@code colour-codes} changes. */
    @Override
    public void settingsChanged(Buffer buffer) {
        BufferFilter old = of(buffer);
        if (old != null && old.skipsStyleCodes != buffer.settings().colourCodes()) {
            show(buffer, create(buffer, old.filter, failure -> fail(buffer, failure)));
        }
    }

    void fail(Buffer buffer, Failure failure) {
        buffer.remove(BufferFilter.FIELD);
        editor.messages.error(failure.getMessage() + "; the filter is off");
    }
}
