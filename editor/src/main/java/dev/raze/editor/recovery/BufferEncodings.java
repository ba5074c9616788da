package dev.raze.editor.recovery;

import dev.raze.editor.file.Decoded;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.journal.EncodingChoice;
import dev.raze.editor.workspace.Buffer;

/** What is stored of a buffer's encoding, and how a stored choice is put back. */
final class BufferEncodings {
    private BufferEncodings() {}

    /** The saved text, with the encoding in which the file has it. */
    static Decoded saved(Buffer buffer) {
        return new Decoded(buffer.document().history().saved().text(), read(buffer));
    }

    static EncodingChoice choiceOf(Buffer buffer) {
        return new EncodingChoice(read(buffer), buffer.encoding, buffer.encodingIsChosen);
    }

    static void choose(Buffer buffer, Encoding encoding) {
        buffer.encoding = encoding;
        buffer.encodingIsChosen = true;
    }

    private static Encoding read(Buffer buffer) {
        return buffer.file == null ? buffer.encoding : buffer.file.encoding;
    }
}
