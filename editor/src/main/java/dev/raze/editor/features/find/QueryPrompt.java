package dev.raze.editor.features.find;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.ui.Prompt;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks what to search for, with the options for case, words and regexes. */
abstract class QueryPrompt extends Prompt {
    private static final int LONGEST_SUGGESTION = 200;

    final CurrentSearch currentSearch;

    QueryPrompt(Editor editor, CurrentSearch currentSearch, String label) {
        super(editor, label, PromptHistory.SEARCHES);
        this.currentSearch = currentSearch;
        field.set(suggestion(editor.buffer(), currentSearch));
        field.selectAll();
    }

    /** The selected text, or else the last search. */
    static String suggestion(Buffer buffer, CurrentSearch currentSearch) {
        Selection selection = buffer.document().selections().primary();
        String suggestion = currentSearch.typed;
        if (!selection.isEmpty()
                && isShortLine(buffer.text(), selection)
                && !buffer.document().selections().areFound()) {
            String selected = buffer.text().string(selection.from(), selection.to());
            suggestion =
                    currentSearch.options.regex() ? selected.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : selected;
        }
        return suggestion;
    }

    static boolean isShortLine(Text text, Selection selection) {
        return selection.to() - selection.from() <= LONGEST_SUGGESTION
                && text.at(selection.from()).lineEnd() >= selection.to();
    }

    /** The keys to show before the options. */
    abstract List<StyledRow.Hint> hints();

    /** Null while the line is empty. */
    final @Nullable Query query() {
        return field.value().isEmpty()
                ? null
                : currentSearch
                        .options
                        .query(field.value())
                        .in(editor.buffer().conventions().syntax());
    }

    @Override
    protected boolean shortcut(Key key) {
        SearchOptions switched = currentSearch.options.after(key);
        if (switched != null) {
            currentSearch.options = switched;
            changed();
        }
        return switched != null;
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow.Hint> hints = new ArrayList<>(currentSearch.options.hints());
        hints.addAll(hints());
        return List.of(super.footers(screen).get(0), new StyledRow.Hints(hints));
    }
}
