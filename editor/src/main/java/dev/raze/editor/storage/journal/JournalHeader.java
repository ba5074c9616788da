package dev.raze.editor.storage.journal;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.state.BatchReader;
import dev.raze.editor.storage.state.Fingerprint;
import dev.raze.editor.storage.state.Varints;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a journal begins.
 *
 * @param base the text that its changes start from
 * @param encodings null in format 1
 * @param holdsBase whether the bytes of that text follow
 */
record JournalHeader(
        @Nullable Path file, Fingerprint base, @Nullable EncodingChoice encodings, boolean holdsBase) {
    private static final int HOLDS_BASE = 1;
    private static final int CHOSEN_BY_USER = 2;

    static void write(OutputStream out, BufferSnapshot snapshot, boolean holdsBase) throws IOException {
        Path file = snapshot.file();
        EncodingChoice encodings = snapshot.encodings();
        Varints.writeString(out, file == null ? "" : file.toAbsolutePath().toString());
        Fingerprint.of(snapshot.base()).write(out);
        Varints.writeString(out, encodings.read().label());
        Varints.writeString(out, encodings.toWrite().label());
        Varints.write(out, (holdsBase ? HOLDS_BASE : 0) | (encodings.byUser() ? CHOSEN_BY_USER : 0));
    }

    static JournalHeader read(BatchReader in) throws IOException {
        if (!in.next()) {
            throw new EOFException();
        }
        String name = Varints.readString(in);
        Fingerprint base = Fingerprint.read(in);
        Path file = pathOf(name);
        if (in.version() == 1) {
            return new JournalHeader(file, base, null, false);
        }
        Encoding read = Encoding.namedOrNull(Varints.readString(in));
        Encoding toWrite = Encoding.namedOrNull(Varints.readString(in));
        long flags = Varints.read(in);
        EncodingChoice encodings = read == null || toWrite == null
                ? EncodingChoice.UTF_8
                : new EncodingChoice(read, toWrite, (flags & CHOSEN_BY_USER) != 0);
        return new JournalHeader(file, base, encodings, (flags & HOLDS_BASE) != 0);
    }

    /** Whether a file with this text is what the journal's file has been renamed to. */
    boolean wasRenamedTo(Text text) {
        return file != null && text.length() > 0 && base.matches(text) && Files.notExists(file);
    }

    /** A name that this system cannot spell must not keep the text out of reach. */
    private static @Nullable Path pathOf(String name) {
        try {
            return name.isEmpty() ? null : Path.of(name);
        } catch (InvalidPathException unspellable) {
            return null;
        }
    }
}
