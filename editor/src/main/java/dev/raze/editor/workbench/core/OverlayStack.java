package dev.raze.editor.workbench.core;

import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The open overlays. The top one gets the keys and is drawn; when it closes, the one below is back. */
public final class OverlayStack {
    private record Layer(Overlay overlay, Pane pane, Viewport viewportBefore) {}

    private final Workspace workspace;
    private final Deque<Layer> layers = new ArrayDeque<>();

    OverlayStack(Workspace workspace) {
        this.workspace = workspace;
    }

    public @Nullable Overlay top() {
        Layer top = layers.peek();
        return top == null ? null : top.overlay;
    }

    /** Whether an overlay is open over a buffer, or was opened over it. */
    public boolean covers(Buffer buffer) {
        return !layers.isEmpty()
                && (workspace.focused().buffer() == buffer
                        || layers.getLast().pane.buffer() == buffer);
    }

    /** Puts an overlay over any that are open. */
    public void open(Overlay overlay) {
        layers.push(new Layer(overlay, workspace.focused(), workspace.focused().viewport()));
        try {
            overlay.opened();
        } catch (RuntimeException | Error unready) {
            if (top() == overlay) {
                close();
            }
            throw unready;
        }
    }

    /** Closes the top overlay, if there is one. */
    public void close() {
        Layer top = layers.poll();
        if (top != null) {
            top.overlay.closed();
        }
    }

    /** Closes the top overlay, and takes back any scrolling that its preview did. */
    public void cancel() {
        Layer top = layers.peek();
        if (top != null && top.overlay.preview() != null) {
            top.pane.scrollTo(top.viewportBefore);
        }
        close();
    }

    public void cancelAll() {
        while (!layers.isEmpty()) {
            cancel();
        }
    }
}
