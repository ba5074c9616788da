package dev.raze.editor.find;

import dev.raze.editor.change.Selection;
import dev.raze.editor.core.Editor;
import dev.raze.editor.search.Query;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.Prompt;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import dev.raze.editor.workspace.Buffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks what to search for, with the options for case, words and regexes. */
abstract class QueryPrompt extends Prompt {
    private static final int LONGEST_SUGGESTION = 200;

    final CurrentSearch currentSearch;

    QueryPrompt(Editor editor, CurrentSearch currentSearch, String label) {
        super(editor, label, "search");
        this.currentSearch = currentSearch;
        Buffer buffer = editor.buffer();
        Selection selection = buffer.document().selections().primary();
        String suggestion = currentSearch.typed;
        if (!selection.isEmpty()
                && isShortLine(buffer.text(), selection)
                && !buffer.document().selections().areFound()) {
            String selected = buffer.text().string(selection.from(), selection.to());
            suggestion =
                    currentSearch.options.regex() ? selected.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") : selected;
        }
        field.set(suggestion);
        field.selectAll();
    }

    static boolean isShortLine(Text text, Selection selection) {
        return selection.to() - selection.from() <= LONGEST_SUGGESTION
                && text.at(selection.from()).lineEnd() >= selection.to();
    }

    /** The keys to show before the options. */
    abstract List<Footer.Hint> hints();

    /** Null while the line is empty. */
    final @Nullable Query query() {
        return field.value().isEmpty()
                ? null
                : currentSearch
                        .options
                        .query(field.value())
                        .in(editor.buffer().conventions.syntax());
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
    public List<Footer> footers(Rect screen) {
        List<Footer.Hint> hints = new ArrayList<>(currentSearch.options.hints());
        hints.addAll(hints());
        return List.of(super.footers(screen).get(0), new Footer.Hints(hints));
    }
}
