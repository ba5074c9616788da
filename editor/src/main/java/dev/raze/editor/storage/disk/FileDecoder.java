package dev.raze.editor.storage.disk;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;

/**
 * Turns a file's bytes, in any charset but UTF-8, into a buffer's. What the charset cannot read, or would write back
 * differently, is kept as {@link RawBytes}.
 */
final class FileDecoder {
    /** These give back every byte that they accept. */
    private static final Set<String> EXACT = Set.of("UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-1");

    private final Charset charset;
    private final int unit;
    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder;
    private final boolean checksEachCharacter;
    private final Sink out;

    /** The start of a character that the last block cut short. */
    private byte[] leftOver = {};

    private int previousRaw;

    /** Takes the UTF-8. */
    interface Sink {
        void accept(byte[] bytes, int from, int to);
    }

    FileDecoder(Encoding encoding, Sink out) {
        this.charset = encoding.charset();
        this.unit = encoding.unit();
        this.decoder = charset.newDecoder();
        this.encoder = charset.newEncoder();
        this.checksEachCharacter = !isExact() && !hasShiftStates();
        this.out = out;
    }

    /** Whether the result is sure to encode to the bytes that came in. If not, the caller has to try it. */
    boolean isExact() {
        return EXACT.contains(charset.name());
    }

    void accept(byte[] bytes, int from, int to) {
        ByteBuffer in = ByteBuffer.allocate(leftOver.length + to - from);
        in.put(leftOver).put(bytes, from, to - from).flip();
        decode(in, false);
        leftOver = Arrays.copyOfRange(in.array(), in.position(), in.limit());
    }

    /** How many bytes wait for the rest of their character. */
    int heldBack() {
        return leftOver.length;
    }

    void finish() {
        decode(ByteBuffer.wrap(leftOver), true);
        CharBuffer chars = CharBuffer.allocate(16);
        decoder.flush(chars);
        emit(chars.flip());
    }

    private void decode(ByteBuffer in, boolean last) {
        CharBuffer chars = CharBuffer.allocate(in.remaining() + 16);
        CoderResult result;
        do {
            int start = in.position();
            result = decoder.decode(in, chars.clear(), last);
            ByteBuffer source = in.slice(start, in.position() - start);
            chars.flip();
            if (!checksEachCharacter || encodesTo(chars, source)) {
                emit(chars);
            } else {
                decodeOneByOne(source);
            }
            if (result.isError()) {
                // Only one unit, since the next may well start a character, or be a line ending.
                keep(in, Math.min(unit, in.remaining()));
            }
        } while (!result.isUnderflow());
    }

    private void decodeOneByOne(ByteBuffer in) {
        CharsetDecoder single = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate(2);
        while (in.hasRemaining()) {
            int start = in.position();
            for (int room = 1; room <= 2 && in.position() == start; room++) {
                single.decode(in, chars.clear().limit(room), false);
            }
            int length = in.position() - start;
            if (length > 0 && encodesTo(chars.flip(), in.slice(start, length))) {
                emit(chars);
            } else {
                keep(in.position(start), Math.max(1, length));
            }
        }
    }

    private boolean encodesTo(CharBuffer chars, ByteBuffer source) {
        try {
            return encoder.encode(chars.duplicate()).equals(source);
        } catch (CharacterCodingException lacking) {
            return false;
        }
    }

    private void emit(CharBuffer chars) {
        if (chars.hasRemaining()) {
            byte[] bytes = chars.toString().getBytes(StandardCharsets.UTF_8);
            out.accept(bytes, 0, bytes.length);
            previousRaw = 0;
        }
    }

    private void keep(ByteBuffer in, int count) {
        for (int i = 0; i < count; i++) {
            int value = in.get() & 0xFF;
            byte[] kept = RawBytes.escape(value, previousRaw);
            out.accept(kept, 0, kept.length);
            previousRaw = value;
        }
    }

    /** In such a charset, ISO-2022 for one, a character's bytes depend on what came before. */
    boolean hasShiftStates() {
        for (String sample : new String[] {"中", "가", "\u0915"}) {
            if (encoder.canEncode(sample)) {
                return sample.repeat(2).getBytes(charset).length != 2 * sample.getBytes(charset).length;
            }
        }
        return false;
    }
}
