package dev.raze.editor.display.view;

import dev.raze.editor.engine.syntax.LineTokens;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Several decorations as one. Where they disagree, the last one wins. */
public record LayeredDecorations(List<Decorations> layers) implements Decorations {
    @Override
    public @Nullable LineTokens tokens(long lineStart) {
        LineTokens tokens = null;
        for (int i = layers.size() - 1; i >= 0 && tokens == null; i--) {
            tokens = layers.get(i).tokens(lineStart);
        }
        return tokens;
    }

    @Override
    public List<Mark> marks(long from, long to) {
        List<Mark> marks = new ArrayList<>();
        for (Decorations layer : layers) {
            marks.addAll(layer.marks(from, to));
        }
        return marks;
    }

    @Override
    public @Nullable GutterMark gutterMark(long line) {
        GutterMark mark = null;
        for (int i = layers.size() - 1; i >= 0 && mark == null; i--) {
            mark = layers.get(i).gutterMark(line);
        }
        return mark;
    }

    @Override
    public @Nullable LineNote lineNote(long line) {
        LineNote note = null;
        for (int i = layers.size() - 1; i >= 0 && note == null; i--) {
            note = layers.get(i).lineNote(line);
        }
        return note;
    }

    @Override
    public @Nullable Role tint(long line) {
        Role tint = null;
        for (int i = layers.size() - 1; i >= 0 && tint == null; i--) {
            tint = layers.get(i).tint(line);
        }
        return tint;
    }

    @Override
    public @Nullable Guides guides() {
        Guides guides = null;
        for (int i = layers.size() - 1; i >= 0 && guides == null; i--) {
            guides = layers.get(i).guides();
        }
        return guides;
    }

    @Override
    public List<Text> pinnedFor(long line) {
        List<Text> pinned = List.of();
        for (int i = layers.size() - 1; i >= 0 && pinned.isEmpty(); i--) {
            pinned = layers.get(i).pinnedFor(line);
        }
        return pinned;
    }

    @Override
    public List<Popup> popups() {
        List<Popup> popups = new ArrayList<>();
        for (Decorations layer : layers) {
            popups.addAll(layer.popups());
        }
        return popups;
    }
}
