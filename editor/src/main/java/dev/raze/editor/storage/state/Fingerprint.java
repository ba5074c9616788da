package dev.raze.editor.storage.state;

import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * Tells texts apart by their length and two checksums. CRC-32 and CRC-32C have no common factor, so together they are
 * one of 64 bits; and the processor takes them at the speed of memory, which the first edit of a gigabyte cannot wait
 * longer than.
 */
public record Fingerprint(long length, long checksums) {
    /** The journal and the store ask about the same texts. */
    private static final Map<Text, AtomicReference<Fingerprint>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** O(n) the first time. */
    public static Fingerprint of(Text text) {
        AtomicReference<Fingerprint> slot = KNOWN.computeIfAbsent(text, unknown -> new AtomicReference<>());
        synchronized (slot) {
            Fingerprint found = slot.get();
            if (found == null) {
                found = take(text);
                slot.set(found);
            }
            return found;
        }
    }

    public static Fingerprint read(InputStream in) throws IOException {
        return new Fingerprint(Varints.read(in, Long.MAX_VALUE), Varints.read(in));
    }

    public void write(OutputStream out) throws IOException {
        Varints.write(out, length, checksums);
    }

    public boolean matches(Text text) {
        return length == text.length() && checksums == of(text).checksums;
    }

    private static Fingerprint take(Text text) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        try {
            text.writeTo(new CheckedOutputStream(new CheckedOutputStream(OutputStream.nullOutputStream(), low), high));
        } catch (IOException e) {
            throw new UncheckedIOException("nothing is written", e);
        }
        return new Fingerprint(text.length(), high.getValue() << 32 | low.getValue());
    }
}
