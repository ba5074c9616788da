package dev.raze.editor.storage.compression;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdIOException;
import com.github.luben.zstd.ZstdOutputStream;
import dev.raze.editor.engine.base.Failure;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The libraries behind each format. They are named only here, so that opening a plain file loads none of them. */
final class Codecs {
    private static final int BUFFER = 64 * 1024;

    /** {@code xz -9} needs 65 MB. A header may ask for gigabytes. */
    private static final int XZ_MEMORY_KILOBYTES = 512 * 1024;

    /** The last of xz's fast presets. Its usual one takes Java about a second for each megabyte. */
    private static final int XZ_PRESET = 3;

    private Codecs() {}

    /** Each of these reads on through several compressed files that were joined by {@code cat}. */
    static CompressorInputStream decompressing(Compression format, InputStream source) throws IOException {
        InputStream in = new BufferedInputStream(source, BUFFER);
        return switch (format) {
            // The JDK's own reader passes over whatever follows the last member, which a save would then drop.
            case GZIP, BGZF ->
                GzipCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setOnMemberEnd(member -> skipPadding(in))
                        .get();
            case XZ ->
                XZCompressorInputStream.builder()
                        .setInputStream(in)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(XZ_MEMORY_KILOBYTES)
                        .get();
            case ZSTD -> {
                requireZstd();
                yield new ZstdCompressorInputStream(in);
            }
            case BZIP2 -> new BZip2CompressorInputStream(in, true);
        };
    }

    static OutputStream compressing(Compression format, OutputStream out) throws IOException {
        return switch (format) {
            case BGZF -> new BgzfOutputStream(out);
            case GZIP -> new GZIPOutputStream(out, BUFFER);
            case XZ -> new XZOutputStream(out, new LZMA2Options(XZ_PRESET));
            case ZSTD -> {
                requireZstd();
                yield new ZstdOutputStream(out).setChecksum(true);
            }
            case BZIP2 -> new BZip2CompressorOutputStream(out);
        };
    }

    /** Whether sound data has asked for more memory than a codec allows. */
    static boolean isTooLarge(Exception fault) {
        return fault instanceof MemoryLimitException
                || (fault instanceof ZstdIOException zstd
                        && zstd.getErrorCode() == Zstd.errFrameParameterWindowTooLarge());
    }

    /** Tape archivers fill their last block with zeroes, which gzip accepts. */
    private static void skipPadding(InputStream in) throws IOException {
        do {
            in.mark(1);
        } while (in.read() == 0);
        in.reset();
    }

    private static void requireZstd() {
        try {
            com.github.luben.zstd.util.Native.load();
        } catch (LinkageError missing) {
            throw new Failure("the zstd library cannot be loaded here; unpack the file with zstd -d");
        }
    }
}
