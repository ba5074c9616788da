package dev.raze.editor.highlight;

import dev.raze.editor.syntax.Highlighter;
import dev.raze.editor.syntax.Highlights;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.syntax.LineTokens;
import dev.raze.editor.task.EventQueue;
import dev.raze.editor.text.Text;
import dev.raze.editor.ui.DecorationProvider;
import dev.raze.editor.ui.ShownPane;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.view.LineRun;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.BufferChange;
import dev.raze.editor.workspace.BufferListener;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Colours each buffer's text, with a highlighter that is made when the buffer is first shown. */
final class SyntaxColours implements BufferListener, DecorationProvider {
    private static final int MOST_WINDOWS = 16;
    private static final int NEAR_LINES = 500;

    private final EventQueue events;
    private final Map<Buffer, Highlighter> highlighters = new HashMap<>();

    SyntaxColours(EventQueue events) {
        this.events = events;
    }

    /** The colours of a file's head do not carry over to the whole. */
    @Override
    public void opened(Buffer buffer) {
        highlighters.remove(buffer);
    }

    @Override
    public void changed(BufferChange change) {
        Highlighter highlighter = highlighters.get(change.buffer());
        if (highlighter != null) {
            highlighter.edited(change.after().text(), change.delta());
        }
    }

    @Override
    public void closed(Buffer buffer) {
        highlighters.remove(buffer);
    }

    @Override
    public void prepare(ShownPane shown) {
        Buffer buffer = shown.buffer();
        if (buffer.language() == Language.PLAIN || !buffer.settings().syntax()) {
            highlighters.remove(buffer);
        } else if (shown.showsBuffer()) {
            Highlighter highlighter = highlighters.get(buffer);
            if (highlighter == null || highlighter.language() != buffer.language()) {
                highlighter = new Highlighter(buffer.language(), events::requestFrame);
                highlighters.put(buffer, highlighter);
            }
            request(highlighter, buffer.text(), shown.lines());
        }
    }

    /** Runs of lines that lie close together are one window, since a highlighter keeps only so many. */
    private static void request(Highlighter highlighter, Text text, List<LineRun> runs) {
        for (int i = 0, windows = 0; i < runs.size() && windows < MOST_WINDOWS; i++, windows++) {
            long first = runs.get(i).first();
            while (i + 1 < runs.size() && runs.get(i + 1).first() - runs.get(i).last() < NEAR_LINES) {
                i++;
            }
            highlighter.request(text, first, runs.get(i).last());
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Highlighter highlighter = highlighters.get(shown.buffer());
        return highlighter == null || !shown.showsBuffer() ? Decorations.NONE : new Tokens(highlighter.current());
    }

    private record Tokens(Highlights highlights) implements Decorations {
        @Override
        public @Nullable LineTokens tokens(long line) {
            return highlights.line(line);
        }
    }
}
