package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.ByteStats;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** Builds a text from the bytes that follow a file's byte order mark, in one known encoding. */
final class StreamLoader extends OutputStream implements TextBuilder.PageListener {
    private final Encoding encoding;
    private final TextBuilder text;
    private final EndingCounter endings = new EndingCounter();
    private final @Nullable FileDecoder decoder;

    /** Of the file's bytes, if the round trip has to be proved. */
    private final @Nullable CRC32 checksum;

    /** Of the file's bytes, if the encoding is only a guess. */
    private final @Nullable Utf8Counter counter;

    StreamLoader(Encoding encoding, long size, @Nullable Utf8Counter counter) {
        this.encoding = encoding;
        this.counter = counter;
        this.text = new TextBuilder(size, this);
        this.decoder = encoding.isUtf8() ? null : new FileDecoder(encoding, text::append);
        this.checksum = decoder == null || decoder.isExact() ? null : new CRC32();
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
        if (checksum != null) {
            checksum.update(bytes, from, length);
        }
        if (decoder == null) {
            text.append(bytes, from, from + length);
            return;
        }
        if (counter != null) {
            counter.add(bytes, from, from + length, ByteStats.of(bytes, from, from + length));
        }
        decoder.accept(bytes, from, from + length);
    }

    @Override
    public void onPage(byte[] page, int length, ByteStats stats) {
        endings.add(page, 0, length, stats);
        if (counter != null && decoder == null) {
            counter.add(page, 0, length, stats);
        }
    }

    /** Whether later bytes can be taken in separately. A decoder's state depends on all that came before. */
    boolean canSplit() {
        return decoder == null;
    }

    /** Whether a split just before this byte leaves every character and line ending whole. */
    static boolean canSplitBefore(byte next) {
        return next != '\n' && !RawBytes.isContinuation(next & 0xFF);
    }

    /** A loader for the bytes after a split, which another thread may fill. */
    StreamLoader split(long size) {
        return new StreamLoader(encoding, size, counter == null ? null : new Utf8Counter());
    }

    void join(StreamLoader next) {
        Text rest = next.text.build();
        text.append(rest, 0, rest.length());
        endings.join(next.endings);
        if (counter != null && next.counter != null) {
            counter.join(next.counter);
        }
    }

    synchronized LoadedFile soFar(FileStamp stamp) {
        Text built = text.build();
        return new LoadedFile(built, encoding, endings.prevailing(built.lineCount() - 1), stamp);
    }

    synchronized LoadedFile finish(FileStamp stamp, Progress progress) throws IOException {
        if (decoder != null) {
            decoder.finish();
        }
        LoadedFile loaded = soFar(stamp);
        if (checksum != null && !encodesTo(loaded.text(), checksum.getValue(), progress)) {
            throw new Failure("saving in " + encoding.charset() + " would change bytes that were not edited;"
                    + " open it as ISO-8859-1 to edit its bytes as they are");
        }
        return loaded;
    }

    private boolean encodesTo(Text decoded, long expected, Progress progress) throws IOException {
        CRC32 again = new CRC32();
        try {
            new FileEncoder(encoding, decoded, new CheckedOutputStream(nullOutputStream(), again)).run(progress);
            return again.getValue() == expected;
        } catch (Unencodable e) {
            return false;
        }
    }
}
