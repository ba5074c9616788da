package dev.raze.editor.app;

import dev.raze.editor.change.Selection;
import dev.raze.editor.search.Query;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Footer;
import dev.raze.editor.view.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks what to search for, with the switches for case, words and regexes. */
abstract class QueryPrompt extends Prompt {
    private static final int LONGEST_SUGGESTION = 200;

    QueryPrompt(Editor editor, String label) {
        super(editor, label, "search");
        Buffer buffer = editor.buffer();
        Selection selection = buffer.document().selections().primary();
        String suggestion = editor.searching.typed;
        if (!selection.isEmpty()
                && isShortLine(buffer.text(), selection)
                && !buffer.document().selections().areFound()) {
            String selected = buffer.text().string(selection.from(), selection.to());
            suggestion = editor.searching.switches.regex()
                    ? selected.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0")
                    : selected;
        }
        field.set(suggestion);
        field.selectAll();
    }

    static boolean isShortLine(Text text, Selection selection) {
        return selection.to() - selection.from() <= LONGEST_SUGGESTION
                && text.at(selection.from()).lineEnd() >= selection.to();
    }

    /** The keys to show before the switches. */
    abstract List<Footer.Hint> hints();

    /** Null while the line is empty. */
    final @Nullable Query query() {
        return field.value().isEmpty() ? null : editor.searching.switches.query(field.value());
    }

    @Override
    boolean shortcut(Key key) {
        SearchOptions switched = editor.searching.switches.after(key);
        if (switched != null) {
            editor.searching.switches = switched;
            changed();
        }
        return switched != null;
    }

    @Override
    public List<Footer> footers(Rect screen) {
        List<Footer.Hint> hints = new ArrayList<>(editor.searching.switches.hints());
        hints.addAll(hints());
        return List.of(super.footers(screen).get(0), new Footer.Hints(hints));
    }
}
