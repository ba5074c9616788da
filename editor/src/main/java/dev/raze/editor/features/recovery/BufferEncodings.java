package dev.raze.editor.features.recovery;

import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.journal.EncodingChoice;
import dev.raze.editor.workbench.buffer.Buffer;

/** What is stored of a buffer's encoding, and how a stored choice is put back. */
final class BufferEncodings {
    private BufferEncodings() {}

    static EncodingChoice choiceOf(Buffer buffer) {
        return new EncodingChoice(buffer.saved().encoding(), buffer.encoding, buffer.encodingIsChosen);
    }

    static void choose(Buffer buffer, Encoding encoding) {
        buffer.encoding = encoding;
        buffer.encodingIsChosen = true;
    }
}
