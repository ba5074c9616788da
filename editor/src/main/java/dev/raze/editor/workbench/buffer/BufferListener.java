package dev.raze.editor.workbench.buffer;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Hears of the life of every buffer, on the editor's thread. A listener must not change the buffer that it hears of. */
public interface BufferListener {
    /** The whole text is there. A large file's head may have been shown, and changed, before this. */
    default void opened(Buffer buffer) {}

    /** The buffer has another document: another text, or only other selections or another history. */
    default void changed(BufferChange change) {}

    /** The buffer's saved version is now what its file holds, after a save or a reload. */
    default void saved(Buffer buffer) {}

    /** The buffer has another file, after a rename or a save under a new name. The old path is null if it had none. */
    default void fileChanged(Buffer buffer, @Nullable Path before) {}

    default void languageChanged(Buffer buffer) {}

    default void settingsChanged(Buffer buffer) {}

    /** The user has let the buffer go. It does not come for the buffers that are open when the editor ends. */
    default void closed(Buffer buffer) {}
}
