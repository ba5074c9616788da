package dev.raze.editor.workbench.buffer;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The key to a feature's state in each buffer. The buffer creates the value when it is first asked for, updates it on
 * each change before any listener hears, and disposes of it after the listeners have heard that it is closed.
 */
public final class BufferField<T> {
    final Function<Buffer, T> create;
    final BiFunction<T, BufferChange, T> update;
    final Consumer<T> dispose;

    private BufferField(Function<Buffer, T> create, BiFunction<T, BufferChange, T> update, Consumer<T> dispose) {
        this.create = create;
        this.update = update;
        this.dispose = dispose;
    }

    public static <T> BufferField<T> of(Function<Buffer, T> create) {
        return new BufferField<>(create, (value, change) -> value, value -> {});
    }

    /** For a value that only some buffers have, through {@link Buffer#set}. Read it with {@link Buffer#find}. */
    public static <T> BufferField<T> optional() {
        return of(buffer -> {
            throw new IllegalStateException("the field has not been set for " + buffer.name());
        });
    }

    /** For an immutable value. The function must not change the buffer. */
    public BufferField<T> mappedBy(BiFunction<T, BufferChange, T> next) {
        return new BufferField<>(create, next, dispose);
    }

    /** For a mutable value. */
    public BufferField<T> updatedBy(BiConsumer<T, BufferChange> step) {
        return mappedBy((value, change) -> {
            step.accept(value, change);
            return value;
        });
    }

    /** The action runs when the field is removed or the buffer is closed, but not when a value is replaced. */
    public BufferField<T> disposedBy(Consumer<T> action) {
        return new BufferField<>(create, update, action);
    }
}
