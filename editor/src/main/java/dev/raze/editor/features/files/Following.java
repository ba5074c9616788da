package dev.raze.editor.features.files;

import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;

/** Whether a buffer's view keeps to its end as it grows. Its file then counts as a log. */
public final class Following {
    private static final BufferField<Boolean> FIELD = BufferField.of(buffer -> false);

    private Following() {}

    public static boolean isOn(Buffer buffer) {
        return buffer.get(FIELD);
    }

    public static void set(Buffer buffer, boolean on) {
        buffer.set(FIELD, on);
    }
}
