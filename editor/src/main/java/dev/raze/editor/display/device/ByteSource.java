package dev.raze.editor.display.device;

import java.io.IOException;

/** The bytes that a terminal sends. */
public interface ByteSource {
    /** Waits for input and reads what has come; -1 at its end. */
    int read(byte[] buffer) throws IOException;

    /** Whether input comes within the given time. */
    boolean awaitInput(int millis) throws IOException;
}
