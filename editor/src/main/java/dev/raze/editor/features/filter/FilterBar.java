package dev.raze.editor.features.filter;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.features.find.SearchOptions;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Prompt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for a pattern, and meanwhile shows the lines that it would leave of those shown now. */
final class FilterBar extends Prompt {
    /** Whether the text has changed since the bar opened. The filter that is set aside meanwhile is not told of edits. */
    private static final BufferField<Boolean> EDITED = BufferField.<Boolean>optional()
            .mappedBy((edited, change) -> edited || !change.delta().isEmpty());

    private final Filters filters;
    private final Buffer buffer;
    private final @Nullable BufferFilter original;
    private Filter base;
    private SearchOptions options = SearchOptions.OFF;
    private boolean inverted;
    private @Nullable String problem;

    FilterBar(Editor editor, Filters filters, boolean inverted) {
        super(editor, LineFilter.of(editor.buffer()) == null ? "Filter:" : "Filter further:", "filter");
        editor.executor.awaitState();
        this.filters = filters;
        this.inverted = inverted;
        buffer = editor.buffer();
        original = Filters.of(buffer);
        base = filters.current(buffer);
        buffer.set(EDITED, false);
    }

    @Override
    protected void changed() {
        problem = null;
        try {
            Filter filter = typed();
            boolean isSame = original != null && filter.equals(original.filter);
            filters.show(buffer, isSame ? restored() : filters.create(buffer, filter, this::failed));
        } catch (Failure failure) {
            problem = failure.getMessage();
        }
    }

    @Override
    protected boolean shortcut(Key key) {
        SearchOptions switched = options.after(key);
        if (switched != null) {
            options = switched;
        } else if (key.name().equals("alt-n")) {
            inverted = !inverted;
        } else if (key.name().equals("alt-up") || key.name().equals("alt-down")) {
            int lines = base.context() + (key.name().equals("alt-up") ? 1 : -1);
            base = base.withContext(Math.max(0, Math.min(Filter.MOST_CONTEXT, lines)));
        } else {
            return false;
        }
        changed();
        return true;
    }

    @Override
    protected void enter() {
        if (problem != null) {
            throw new Failure(problem);
        }
        BufferFilter tried = Filters.of(buffer);
        finish();
        filters.keep(buffer, tried);
        FilterFeature.sayHowToLeave(editor);
    }

    @Override
    public void closed() {
        filters.show(buffer, restored());
        buffer.remove(EDITED);
    }

    @Override
    public Preview preview() {
        BufferFilter filter = Filters.of(buffer);
        long cursor = filter == null ? buffer.text().offset() : filter.likelyCursor();
        return new Preview(buffer.text(), Selections.at(cursor), null);
    }

    @Override
    protected StyledRow.Message note() {
        return problem == null ? NO_NOTE : new StyledRow.Message(problem, Role.ERROR);
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow.Hint> hints = new ArrayList<>();
        hints.add(new StyledRow.Hint("Alt-N", inverted ? "[x] not" : "[ ] not"));
        hints.add(new StyledRow.Hint("Alt-↑↓", "±" + base.context()));
        hints.addAll(options.hints());
        return List.of(super.footers(screen).get(0), new StyledRow.Hints(hints));
    }

    private @Nullable BufferFilter restored() {
        return original != null && buffer.get(EDITED)
                ? filters.create(buffer, original.filter, this::failed)
                : original;
    }

    private Filter typed() {
        return field.value().isEmpty() ? base : base.and(new Filter.Rule(options.query(field.value()), inverted));
    }

    /** A filter that this bar made may fail long after it has closed. */
    private void failed(Failure failure) {
        if (editor.overlays.top() == this) {
            problem = failure.getMessage();
        } else {
            filters.fail(buffer, failure);
        }
    }
}
