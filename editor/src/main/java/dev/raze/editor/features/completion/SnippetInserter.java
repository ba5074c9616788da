package dev.raze.editor.features.completion;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Puts a text or a snippet in place of the word that is being completed, at every cursor of a buffer. */
public final class SnippetInserter {
    /** No more than this of a line is read for its indentation or for a variable. */
    private static final int LONGEST_LINE = 1000;

    private final Editor editor;
    private final Buffer buffer;

    public SnippetInserter(Editor editor, Buffer buffer) {
        this.editor = editor;
        this.buffer = buffer;
    }

    /** The replaced range holds the primary cursor. */
    public void insertText(Selection replaced, String text) {
        insert(replaced, at -> Snippet.plain(buffer.conventions().ending().applyTo(text)));
    }

    /** Likewise, and selects the first stop. Its lines are indented like the present one, and its tabs are levels. */
    public void insertSnippet(Selection replaced, String source) {
        insert(replaced, at -> {
            String before = at.string(at.lineStart(), Math.min(at.offset(), at.lineStart() + LONGEST_LINE));
            String margin =
                    before.substring(0, before.length() - before.stripLeading().length());
            Map<String, String> layout = Map.of(
                    "\n",
                    buffer.conventions().ending().string() + margin,
                    "\t",
                    Objects.requireNonNullElse(buffer.conventions().indent(), "\t"));
            return SnippetExpander.expand(
                    source, character -> layout.getOrDefault(character, character), variables(at));
        });
    }

    /** Other cursors replace the same range if it holds the same text, and else only insert. */
    private void insert(Selection replaced, Function<Text, Snippet> snippetAt) {
        State state = editor.executor.awaitState(buffer);
        Text text = state.text();
        long cursor = state.selections().primary().head();
        Change.Builder change = Change.on(text);
        List<RangeSet.Range<Snippet.Place>> places = new ArrayList<>();
        long done = 0;
        for (Selection selection : state.selections().all()) {
            long from = selection.head() - (cursor - replaced.from());
            long to = selection.head() + (replaced.to() - cursor);
            if (from < done
                    || to > text.length()
                    || !text.slice(from, to).sameBytes(text.slice(replaced.from(), replaced.to()))) {
                from = Math.max(done, selection.head());
                to = from;
            }
            Snippet snippet = snippetAt.apply(text.at(from));
            long start = change.shifted(from);
            change.replace(from, to, Text.of(snippet.text()));
            done = to;
            snippet.places()
                    .forEach(place ->
                            places.add(new RangeSet.Range<>(start + place.from(), start + place.to(), place.value())));
        }
        editor.executor.commit(buffer, Block.of(), state.apply(change.build(), TabStops.selectionsOf(places, 0)));
        TabStops.begin(buffer, places);
    }

    private Map<String, String> variables(Text at) {
        BackingFile file = buffer.file();
        Selection word = Words.at(at, at.offset());
        Selection selected = buffer.document().selections().primary();
        return Map.of(
                "TM_SELECTED_TEXT", at.string(selected.from(), selected.to()),
                "TM_CURRENT_LINE", at.string(at.lineStart(), Math.min(at.lineEnd(), at.lineStart() + LONGEST_LINE)),
                "TM_CURRENT_WORD", at.string(word.from(), word.to()).strip(),
                "TM_LINE_INDEX", Long.toString(at.lineNumber()),
                "TM_LINE_NUMBER", Long.toString(at.lineNumber() + 1),
                "TM_FILENAME", buffer.shortName(),
                "TM_FILENAME_BASE", buffer.shortName().replaceFirst("(?<=.)\\.[^.]*$", ""),
                "TM_DIRECTORY", file == null ? "" : String.valueOf(file.path.getParent()),
                "TM_FILEPATH", file == null ? "" : file.path.toString());
    }
}
