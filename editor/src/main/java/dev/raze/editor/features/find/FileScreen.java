package dev.raze.editor.features.find;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.RequiredBytes;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Rules out most files by their raw bytes, which costs much less than loading them. For one thread. */
final class FileScreen {
    private static final int LARGEST = 1 << 20;

    private final @Nullable RequiredBytes required;
    private byte[] bytes = new byte[0];

    FileScreen(Query query) {
        required = RequiredBytes.of(query);
    }

    /** False only if the file has no match, whichever encoding it is in. */
    boolean mayMatch(Path file, long size) {
        if (size > LARGEST || required == null) {
            return true;
        }
        if (bytes.length <= size) {
            bytes = new byte[2 * (int) size + 1];
        }
        try (InputStream in = new FileInputStream(file.toFile())) {
            int length = Math.max(0, in.read(bytes));
            return length != size || mayBeWide(length) || required.areIn(bytes, length);
        } catch (IOException unreadable) {
            return true;
        }
    }

    /** UTF-16 and UTF-32 write ASCII in other bytes. They have a byte order mark, or NULs. */
    private boolean mayBeWide(int length) {
        return length > 0 && ((bytes[0] & 0xFE) == 0xFE || EightBytes.indexOf(bytes, 0, length, (byte) 0) < length);
    }
}
