package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.compression.Container;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** What a save has to write: a text and its encoding, or the bytes of a compressed file, held as a UTF-8 text. */
public record FileContent(Text text, Encoding encoding) {
    /**
     * Compresses the text if there is a container.
     *
     * @throws Unencodable if it does, and the encoding lacks a character
     */
    public static FileContent of(Text text, Encoding encoding, @Nullable Container container, Progress progress) {
        if (container == null) {
            return new FileContent(text, encoding);
        }
        StreamLoader bytes = new StreamLoader(Encoding.UTF_8, 0, null);
        try (OutputStream out = container.format().compressing(bytes)) {
            encoding.write(text, out, progress);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
        return new FileContent(bytes.soFar(FileStamp.MISSING).text(), Encoding.UTF_8);
    }
}
