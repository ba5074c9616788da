package dev.raze.editor.features.recovery;

import dev.raze.editor.storage.journal.EncodingChoice;
import dev.raze.editor.workbench.buffer.Buffer;

/** What is stored of a buffer's encoding. */
final class BufferEncodings {
    private BufferEncodings() {}

    static EncodingChoice choiceOf(Buffer buffer) {
        return new EncodingChoice(buffer.saved().encoding(), buffer.encoding(), buffer.encodingIsChosen());
    }
}
