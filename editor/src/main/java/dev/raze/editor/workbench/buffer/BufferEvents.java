package dev.raze.editor.workbench.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells a buffer's fields and then every {@link BufferListener} of an event, in the order that they were added. */
final class BufferEvents {
    private final List<BufferListener> listeners = new ArrayList<>();
    private final Consumer<Runnable> guard;

    /** The guard catches what one listener throws, so that the others, the journal among them, still hear. */
    BufferEvents(Consumer<Runnable> guard) {
        this.guard = guard;
    }

    /** The new listener first hears of the buffers that are already open. */
    void add(BufferListener listener, List<Buffer> open) {
        listeners.add(listener);
        for (Buffer buffer : open) {
            if (buffer.loading() == null) {
                guard.accept(() -> listener.opened(buffer));
            }
        }
    }

    void tell(Consumer<BufferListener> event) {
        for (BufferListener listener : List.copyOf(listeners)) {
            guard.accept(() -> event.accept(listener));
        }
    }

    void changed(BufferChange change) {
        change.buffer().fields().update(change, guard);
        tell(listener -> listener.changed(change));
    }

    void closed(Buffer buffer) {
        tell(listener -> listener.closed(buffer));
        buffer.fields().dispose(guard);
    }
}
