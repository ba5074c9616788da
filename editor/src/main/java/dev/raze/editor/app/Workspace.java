package dev.raze.editor.app;

import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.view.Rect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The open buffers and the panes that show them. The focused pane's selections are its document's. */
final class Workspace {
    final JumpList jumps = new JumpList();
    private final List<Buffer> buffers = new ArrayList<>();
    /** The same buffers, the one used last at the end. */
    private final List<Buffer> recent = new ArrayList<>();

    private Splits splits;
    private Pane focused;

    Workspace(Buffer first) {
        buffers.add(first);
        recent.add(first);
        focused = new Pane(first);
        splits = new Splits.One(focused);
    }

    List<Buffer> buffers() {
        return List.copyOf(buffers);
    }

    /** The one used last comes first. */
    List<Buffer> recentBuffers() {
        List<Buffer> newestFirst = new ArrayList<>(recent);
        Collections.reverse(newestFirst);
        return newestFirst;
    }

    boolean holds(Buffer buffer) {
        return buffers.contains(buffer);
    }

    @Nullable
    Buffer find(Path file) {
        for (Buffer buffer : buffers) {
            if (buffer.source != null && buffer.source.isAt(file)) {
                return buffer;
            }
        }
        return null;
    }

    Pane focused() {
        return focused;
    }

    Map<Pane, Rect> arrange(Rect area) {
        return splits.arrange(area);
    }

    List<Pane> panes() {
        return List.copyOf(arrange(new Rect(0, 0, 0, 0)).keySet());
    }

    /** Whether the focused buffer is also in a pane that is not focused. */
    boolean isInAnotherPane() {
        return panes().stream().anyMatch(pane -> pane != focused && pane.buffer() == focused.buffer());
    }

    /** Shows a buffer in the focused pane, adding it if it is new. */
    void show(Buffer buffer) {
        if (!holds(buffer)) {
            buffers.add(buffer);
        }
        focused.show(buffer);
        touch(buffer);
    }

    /** There must be another buffer, which takes its place in every pane. */
    void remove(Buffer buffer) {
        buffers.remove(buffer);
        recent.remove(buffer);
        jumps.forget(buffer);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.show(recent.get(recent.size() - 1));
            }
        }
    }

    void focus(Pane pane) {
        focused = pane;
        touch(pane.buffer());
        pane.buffer().update(pane.buffer().document().select(pane.selections), Delta.NONE);
    }

    void split(boolean sideBySide) {
        Pane added = new Pane(focused.buffer());
        added.viewport = focused.viewport;
        splits = splits.split(focused, added, sideBySide);
        focus(added);
    }

    void closePane() {
        int index = panes().indexOf(focused);
        splits = splits.without(focused);
        focus(panes().get(Math.max(0, index - 1)));
    }

    /** Gives a buffer its next document. One delta moves every view, cursor and remembered place in it. */
    void update(Buffer buffer, Document document, Delta delta) {
        buffer.update(document, delta);
        jumps.map(buffer, delta);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.selections = pane == focused ? document.selections() : pane.selections.map(delta);
                pane.viewport = pane.viewport.map(delta);
            }
        }
    }

    /** Gives a buffer a document that did not come from its last one. */
    void restart(Buffer buffer, Document document) {
        buffer.restart(document);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.selections = document.selections();
            }
        }
    }

    private void touch(Buffer buffer) {
        recent.remove(buffer);
        recent.add(buffer);
    }
}
