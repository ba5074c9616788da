package dev.raze.editor.workbench.buffer;

/** Hears of the life of every buffer, on the editor's thread. A listener must not change the buffer that it hears of. */
public interface BufferListener {
    /** The whole text is there. A large file's head may have been shown, and changed, before this. */
    default void opened(Buffer buffer) {}

    /** The buffer has another document: another text, or only other selections or another history. */
    default void changed(BufferChange change) {}

    /** The buffer's saved version is now what its file holds, after a save or a reload. The file may be another. */
    default void saved(Buffer buffer) {}

    /** The user has let the buffer go. It does not come for the buffers that are open when the editor ends. */
    default void closed(Buffer buffer) {}
}
