package dev.raze.editor.workbench.buffer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The value of each {@link BufferField} in one buffer, in the order that they were made. */
final class FieldValues {
    private final Map<BufferField<?>, Object> values = new LinkedHashMap<>();

    @SuppressWarnings("unchecked") // Only set stores a value, under a key of its type.
    <T> @Nullable T find(BufferField<T> field) {
        return (T) values.get(field);
    }

    /** The value of a type whose field was added last. */
    <T> @Nullable T last(Class<T> type) {
        T last = null;
        for (Object value : values.values()) {
            last = type.isInstance(value) ? type.cast(value) : last;
        }
        return last;
    }

    <T> void set(BufferField<T> field, T value) {
        values.put(field, value);
    }

    <T> void remove(BufferField<T> field) {
        T value = find(field);
        if (value != null) {
            values.remove(field);
            field.dispose.accept(value);
        }
    }

    /** The guard catches what one field throws, so that the others still follow. */
    void update(BufferChange change, Consumer<Runnable> guard) {
        for (BufferField<?> field : List.copyOf(values.keySet())) {
            guard.accept(() -> update(field, change));
        }
    }

    void dispose(Consumer<Runnable> guard) {
        for (BufferField<?> field : List.copyOf(values.keySet())) {
            guard.accept(() -> remove(field));
        }
    }

    private <T> void update(BufferField<T> field, BufferChange change) {
        T value = find(field);
        if (value != null) {
            values.replace(field, value, field.update.apply(value, change));
        }
    }
}
