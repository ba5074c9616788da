package dev.raze.editor.highlight;

import dev.raze.editor.syntax.Highlighter;
import dev.raze.editor.syntax.Highlights;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.syntax.LineTokens;
import dev.raze.editor.task.EventQueue;
import dev.raze.editor.ui.DecorationProvider;
import dev.raze.editor.ui.ShownPane;
import dev.raze.editor.view.Decorations;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.BufferChange;
import dev.raze.editor.workspace.BufferListener;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Colours each buffer's text, with a highlighter that is made when the buffer is first shown. */
final class SyntaxColours implements BufferListener, DecorationProvider {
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
            highlighter.request(buffer.text(), shown.firstLine(), shown.lastLine());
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
