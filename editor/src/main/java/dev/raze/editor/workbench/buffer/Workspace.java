package dev.raze.editor.workbench.buffer;

import dev.raze.editor.display.view.Rect;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The open buffers and the panes that show them. The focused pane's selections are its document's. */
public final class Workspace {
    public final JumpList jumps = new JumpList(this);
    private final List<Buffer> buffers = new ArrayList<>();
    /** The same buffers, the one used last at the end. */
    private final List<Buffer> recent = new ArrayList<>();

    private final BufferEvents events;
    private Splits splits;
    private Pane focused;

    /** The guard runs each call of a listener, and catches what it throws. */
    public Workspace(Buffer first, Consumer<Runnable> guard) {
        events = new BufferEvents(guard);
        first.joinWorkspace(events);
        buffers.add(first);
        recent.add(first);
        focused = new Pane(first);
        splits = new Splits.One(focused);
    }

    /** The listener first hears of the buffers that are already open. */
    public void listen(BufferListener listener) {
        events.add(listener, buffers());
    }

    public List<Buffer> buffers() {
        return List.copyOf(buffers);
    }

    /** The one used last comes first. */
    public List<Buffer> recentBuffers() {
        List<Buffer> newestFirst = new ArrayList<>(recent);
        Collections.reverse(newestFirst);
        return newestFirst;
    }

    public boolean holds(Buffer buffer) {
        return buffers.contains(buffer);
    }

    public Pane focused() {
        return focused;
    }

    public Map<Pane, Rect> arrange(Rect area) {
        return splits.arrange(area);
    }

    public Splits splits() {
        return splits;
    }

    /** Takes another layout, whose panes show open buffers, and focuses one of those panes. */
    public void layOut(Splits layout, Pane pane) {
        splits = layout;
        focus(pane);
    }

    public List<Pane> panes() {
        return List.copyOf(arrange(new Rect(0, 0, 0, 0)).keySet());
    }

    /** Whether the focused buffer is also in a pane that is not focused. */
    public boolean isInAnotherPane() {
        return panes().stream().anyMatch(pane -> pane != focused && pane.buffer() == focused.buffer());
    }

    /** Shows a buffer in the focused pane, adding it if it is new. */
    public void show(Buffer buffer) {
        add(buffer);
        focused.show(buffer);
        touch(buffer);
    }

    /** Goes to a pane that shows a buffer, or else shows it in the focused one. */
    public void reveal(Buffer buffer) {
        if (focused.buffer() != buffer) {
            panes().stream()
                    .filter(pane -> pane.buffer() == buffer)
                    .findFirst()
                    .ifPresentOrElse(this::focus, () -> show(buffer));
        }
    }

    /** Opens a buffer without showing it. */
    public void add(Buffer buffer) {
        if (!holds(buffer)) {
            buffer.joinWorkspace(events);
            buffers.add(buffer);
            recent.add(0, buffer);
            if (buffer.loading() == null) {
                events.tell(listener -> listener.opened(buffer));
            }
        }
    }

    /** Closes a buffer without asking. There must be another, which takes its place in every pane. */
    public void remove(Buffer buffer) {
        if (buffer.loading() != null) {
            buffer.loading().job.stop();
        }
        events.closed(buffer);
        buffers.remove(buffer);
        recent.remove(buffer);
        jumps.forget(buffer);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.show(recent.get(recent.size() - 1));
            }
        }
    }

    public void focus(Pane pane) {
        focused = pane;
        touch(pane.buffer());
        Buffer buffer = pane.buffer();
        buffer.update(buffer.document().select(pane.selections()), buffer.conventions(), Delta.NONE);
    }

    public void split(boolean sideBySide) {
        Pane added = new Pane(focused.buffer());
        added.scrollTo(focused.viewport());
        splits = splits.split(focused, added, sideBySide);
        focus(added);
    }

    public void closePane() {
        int index = panes().indexOf(focused);
        splits = splits.without(focused);
        focus(panes().get(Math.max(0, index - 1)));
    }

    /** Gives a buffer its next document, for the command executor alone. One delta moves every view, cursor and remembered place in it. */
    public void update(BufferChange change) {
        Buffer buffer = change.buffer();
        Delta delta = change.delta();
        Document document = change.after().document().withoutDeltaLog();
        buffer.update(document, change.after().conventions(), delta);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.select(pane == focused ? document.selections() : follow(pane.selections(), change));
                pane.scrollTo(pane.viewport().map(delta));
            }
        }
        events.changed(change);
    }

    /** Says that a buffer's saved version is now what its file holds. */
    public void announceSaved(Buffer buffer) {
        events.tell(listener -> listener.saved(buffer));
    }

    /** Ends the loading of a buffer, with a document that need not come from that of its head. */
    public void finishLoading(Buffer buffer, Document document) {
        buffer.setLoading(null);
        buffer.update(document, buffer.conventions(), Delta.NONE);
        for (Pane pane : panes()) {
            if (pane.buffer() == buffer) {
                pane.select(document.selections());
            }
        }
        events.tell(listener -> listener.opened(buffer));
    }

    /** After an append, the old end may be inside a character or a CRLF. */
    private static Selections follow(Selections selections, BufferChange change) {
        Selections moved = selections.map(change.delta());
        return change.origin() == Origin.APPEND ? moved.within(change.after().text()) : moved;
    }

    private void touch(Buffer buffer) {
        recent.remove(buffer);
        recent.add(buffer);
    }
}
