package dev.raze.editor.storage.compression;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.SizeLimit;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes inside compressed data. Where that is damaged they just end, and {@link #container} says why. */
public final class DecompressingStream extends InputStream {
    private final Compression format;
    private final Source source;
    private final SizeLimit limit;
    private @Nullable CompressorInputStream codec;
    private long produced;

    /** What could still be read once the codec had failed. */
    private InputStream salvaged = InputStream.nullInputStream();

    private volatile @Nullable String damage;

    public DecompressingStream(Compression format, InputStream compressed, SizeLimit limit) {
        this.format = format;
        this.source = new Source(compressed);
        this.limit = limit.withinFreeSpace();
    }

    /** The bytes inside a stream if it is compressed, and otherwise its own. It waits only until it can tell. */
    public static InputStream ifCompressed(InputStream in, SizeLimit limit) throws IOException {
        byte[] start = new byte[Compression.SIGNATURE_BYTES];
        int known = 0;
        for (int count = 0; count >= 0 && Compression.isPartOfSignature(Arrays.copyOf(start, known)); ) {
            count = in.read(start, known, start.length - known);
            known += Math.max(0, count);
        }
        start = Arrays.copyOf(start, known);
        PushbackInputStream whole = new PushbackInputStream(in, Compression.SIGNATURE_BYTES) {
            // Having given the bytes that were put back, it must not wait for more.
            @Override
            public int read(byte[] bytes, int from, int length) throws IOException {
                return super.read(bytes, from, pos < buf.length ? Math.min(length, available()) : length);
            }
        };
        whole.unread(start);
        Compression format = Compression.bySignature(start);
        return format == null ? whole : new DecompressingStream(format, whole, limit);
    }

    public Container container() {
        return new Container(format, damage);
    }

    /** How many compressed bytes have been read. For the thread that reads. */
    public long consumed() {
        return source.count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    /** @throws Failure past the limit */
    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
        int count =
                length == 0 ? 0 : damage == null ? decompress(bytes, from, length) : salvaged.read(bytes, from, length);
        produced += Math.max(0, count);
        if (produced > limit.bytes()) {
            throw new Failure("it expands past " + limit);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        (codec == null ? source : codec).close();
    }

    private int decompress(byte[] bytes, int from, int length) throws IOException {
        try {
            if (codec == null) {
                codec = Codecs.decompressing(format, source);
            }
            return codec.read(bytes, from, length);
        } catch (Failure failure) {
            throw failure;
        } catch (IOException | RuntimeException fault) {
            if (source.failed) {
                throw fault;
            }
            damage = describe(fault);
            // A codec may fail after it has filled part of the array.
            long partial = codec == null ? 0 : codec.getBytesRead() - produced;
            if (format == Compression.XZ && source.ended && source.count <= CutXz.MOST_BYTES) {
                salvaged = CutXz.after(produced + partial, source.start.toByteArray());
            }
            return partial > 0 ? (int) partial : salvaged.read(bytes, from, length);
        }
    }

    private String describe(Exception fault) {
        if (Codecs.isTooLarge(fault)) {
            return "needs too much memory to unpack";
        }
        return source.ended || fault instanceof EOFException ? "is cut short" : "is damaged";
    }

    /** Notes how the compressed bytes ended, which tells a cut file and a failing disk from bad data. */
    private static final class Source extends FilterInputStream {
        final ByteArrayOutputStream start = new ByteArrayOutputStream();
        long count;
        boolean ended;
        boolean failed;

        Source(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            failed = true;
            int read = in.read(bytes, from, length);
            failed = false;
            ended = read < 0;
            count += Math.max(0, read);
            if (read > 0 && count <= CutXz.MOST_BYTES) {
                start.write(bytes, from, read);
            }
            return read;
        }
    }
}
