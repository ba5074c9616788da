package dev.raze.editor.workbench.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells every {@link BufferListener} of an event, in the order that they were added. */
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
            if (buffer.loading == null) {
                guard.accept(() -> listener.opened(buffer));
            }
        }
    }

    void opened(Buffer buffer) {
        for (BufferListener listener : listeners) {
            guard.accept(() -> listener.opened(buffer));
        }
    }

    void changed(BufferChange change) {
        for (BufferListener listener : listeners) {
            guard.accept(() -> listener.changed(change));
        }
    }

    void saved(Buffer buffer) {
        for (BufferListener listener : listeners) {
            guard.accept(() -> listener.saved(buffer));
        }
    }

    void closed(Buffer buffer) {
        for (BufferListener listener : listeners) {
            guard.accept(() -> listener.closed(buffer));
        }
    }
}
