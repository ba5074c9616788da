package dev.raze.editor.app;

import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Delta;
import dev.raze.editor.command.Brackets;
import dev.raze.editor.diff.LineChanges;
import dev.raze.editor.search.Match;
import dev.raze.editor.search.Query;
import dev.raze.editor.search.Search;
import dev.raze.editor.syntax.Highlights;
import dev.raze.editor.syntax.LineTokens;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers what is drawn on one pane's text in one frame: colours, matches, brackets and changes. */
final class PaneDecorations implements Decorations {
    private final Highlights highlights;
    private final Delta marked;
    private final @Nullable Search search;
    private final Brackets.@Nullable Pair brackets;
    private final @Nullable LineChanges changes;

    PaneDecorations(Editor editor, Pane pane, Preview shown, long firstLine, int height) {
        Buffer buffer = pane.buffer();
        Text text = shown.text();
        boolean isLive = editor.isAwake() && shown.marked() == null;
        Query query = editor.searching.marked();
        marked = Objects.requireNonNullElse(shown.marked(), Delta.NONE);
        highlights = isLive
                ? buffer.highlights(firstLine, Math.min(text.lineCount() - 1, firstLine + height), editor.events)
                : Highlights.NONE;
        search = query == null ? null : Search.of(query, text, Progress.NONE);
        brackets = isLive && pane == editor.pane() && !shown.selections().hasText()
                ? Brackets.beside(text, text.offset())
                : null;
        changes = isLive && buffer.settings().changeMarks() && buffer.source != null && buffer.source.stamp.exists()
                ? buffer.changeMarks.of(buffer.document(), editor.jobs)
                : null;
    }

    @Override
    public @Nullable LineTokens tokens(long line) {
        return highlights.line(line);
    }

    @Override
    public List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>();
        for (int part = marked.firstEndingAfter(from); part < marked.size() && marked.newFrom(part) <= to; part++) {
            marks.add(new Mark(marked.newFrom(part), marked.newTo(part), Role.CHANGED_TEXT));
        }
        if (search != null) {
            for (Match match : search.visible(from, to)) {
                marks.add(new Mark(match.from(), match.to(), Role.MATCH));
            }
        }
        if (brackets != null) {
            marks.add(new Mark(brackets.bracket(), brackets.bracket() + 1, Role.BRACKET));
            marks.add(new Mark(brackets.partner(), brackets.partner() + 1, Role.BRACKET));
        }
        return marks;
    }

    @Override
    public @Nullable Role change(long line) {
        return changes == null
                ? null
                : switch (changes.markAt(line)) {
                    case NONE -> null;
                    case ADDED -> Role.ADDED;
                    case CHANGED -> Role.CHANGED;
                    case REMOVED -> Role.REMOVED;
                };
    }
}
