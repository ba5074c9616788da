package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a file spells its text. A buffer is always UTF-8, and the byte order mark is never part of it.
 *
 * @param bom whether the file starts with a byte order mark
 */
public record Encoding(Charset charset, boolean bom) {
    public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

    private static final List<String> BOM_SUFFIXES = List.of(" with bom", " bom", "-bom", "-sig");

    /**
     * Takes any name that the JDK knows, or a {@link #label}. Plain UTF-16 and UTF-32 are little-endian with a mark.
     *
     * @throws Failure if there is no such encoding
     */
    public static Encoding named(String name) {
        String plain = name.strip().toLowerCase(Locale.ROOT);
        boolean bom = false;
        for (String suffix : BOM_SUFFIXES) {
            if (plain.endsWith(suffix)) {
                plain = plain.substring(0, plain.length() - suffix.length()).replaceFirst("^x-", "");
                bom = true;
            }
        }
        Charset charset = charsetNamed(plain);
        if (charset == null) {
            throw new Failure("unknown encoding '" + name + "' (try UTF-8, UTF-16LE, windows-1252 or Shift_JIS)");
        }
        if (!charset.canEncode()) {
            throw new Failure("the encoding " + charset + " can be read but not written");
        }
        if (bom && !charset.name().startsWith("UTF-")) {
            throw new Failure("the encoding " + charset + " has no byte order mark");
        }
        return switch (charset.name().toUpperCase(Locale.ROOT)) {
            case "UTF-16", "X-UTF-16LE-BOM" -> new Encoding(StandardCharsets.UTF_16LE, true);
            case "UTF-32", "X-UTF-32LE-BOM" -> new Encoding(Charset.forName("UTF-32LE"), true);
            case "X-UTF-32BE-BOM" -> new Encoding(Charset.forName("UTF-32BE"), true);
            default -> new Encoding(charset, bom);
        };
    }

    /** For a stored name, which this Java may not know. */
    public static @Nullable Encoding namedOrNull(String name) {
        try {
            return named(name);
        } catch (Failure unknown) {
            return null;
        }
    }

    /** For the status line, as in "UTF-8" or "UTF-16LE BOM". {@link #named} reads it back. */
    public String label() {
        return bom ? charset.name() + " BOM" : charset.name();
    }

    /** Whether every text can be written, because the file holds the buffer's bytes as they are. */
    boolean isUtf8() {
        return charset.equals(StandardCharsets.UTF_8);
    }

    /**
     * Writes a text as a file in this encoding holds it. The stream stays open.
     *
     * @throws Unencodable at the first character that this encoding lacks, with part of the text written
     */
    public void write(Text text, OutputStream out, Progress progress) throws IOException {
        out.write(mark());
        new FileEncoder(this, text, out).run(progress);
    }

    /** Throws {@link Unencodable} if {@link #write} would. */
    public void check(Text text, Progress progress) {
        if (!isUtf8()) {
            writeInMemory(text, OutputStream.nullOutputStream(), progress);
        }
    }

    /** The bytes that {@link #write} gives, held as a text. For UTF-8 nothing is copied. */
    public Text encode(Text text, Progress progress) {
        if (isUtf8()) {
            return Text.of(mark()).concat(text);
        }
        StreamLoader bytes = new StreamLoader(UTF_8, text.length(), null);
        writeInMemory(text, bytes, progress);
        return bytes.soFar(FileStamp.MISSING).text();
    }

    /** The bytes before the text. */
    byte[] mark() {
        return bom ? "\uFEFF".getBytes(charset) : new byte[0];
    }

    /** Every character takes a multiple of this many bytes. */
    public int unit() {
        return charset.name().startsWith("UTF-16") ? 2 : charset.name().startsWith("UTF-32") ? 4 : 1;
    }

    // Written out because the generated ones are slow to link at start-up.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Encoding that && charset.equals(that.charset) && bom == that.bom;
    }

    @Override
    public int hashCode() {
        return charset.hashCode() + Boolean.hashCode(bom);
    }

    private void writeInMemory(Text text, OutputStream out, Progress progress) {
        try {
            write(text, out, progress);
        } catch (IOException e) {
            throw IoErrors.failure(e);
        }
    }

    private static @Nullable Charset charsetNamed(String name) {
        // People write latin-1 and utf16le; the JDK knows latin1 and utf-16le.
        for (String spelling : List.of(name, name.replace("-", ""), name.replace("utf", "utf-"))) {
            try {
                return Charset.forName(spelling);
            } catch (IllegalArgumentException unknown) {
                // The next spelling may be known.
            }
        }
        return null;
    }
}
