package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** Turns one text into a file's bytes, a block at a time. It undoes {@link FileDecoder}. */
final class FileEncoder {
    private static final int BLOCK = 64 * 1024;

    private final Encoding encoding;
    private final Text text;
    private final OutputStream out;

    FileEncoder(Encoding encoding, Text text, OutputStream out) {
        this.encoding = encoding;
        this.text = text;
        this.out = out;
    }

    void run(Progress progress) throws IOException {
        if (encoding.isUtf8()) {
            copy(progress);
        } else {
            new Transcoding().run(progress);
        }
    }

    /** Gathers small leaves, so that an edited text takes no more system calls than an untouched one. */
    private void copy(Progress progress) throws IOException {
        byte[] block = new byte[(int) Math.min(text.length(), 4 * BLOCK)];
        for (long done = 0; done < text.length(); done += block.length) {
            if (done > 0) {
                progress.report(done, text.length());
            }
            int count = (int) Math.min(block.length, text.length() - done);
            text.read(done, done + count, block, 0);
            out.write(block, 0, count);
        }
    }

    private final class Transcoding {
        private final CharsetEncoder encoder = encoding.charset().newEncoder();
        private final ByteBuffer encoded = ByteBuffer.allocate((int) Math.min(4 * text.length() + 64, BLOCK));
        private final int unit = encoding.unit();

        /** The offset of the block being written. */
        private long start;

        private long rawBytes;

        void run(Progress progress) throws IOException {
            while (start < text.length()) {
                progress.report(start, text.length());
                byte[] block = text.bytes(start, Math.min(text.length(), start + BLOCK));
                int length = start + block.length == text.length() ? block.length : beforeLastCharacter(block);
                encode(Utf8.decode(block, 0, length));
                start += length;
            }
            flushEncoder();
        }

        private void encode(String block) throws IOException {
            char[] chars = block.toCharArray();
            int at = 0;
            while (at < chars.length) {
                boolean stray = isStray(chars, at);
                int end = at + 1;
                while (end < chars.length && isStray(chars, end) == stray) {
                    end++;
                }
                if (stray) {
                    writeRaw(RawBytes.unescape(block.substring(at, end)));
                } else {
                    writeChars(block, CharBuffer.wrap(chars, at, end - at));
                }
                at = end;
            }
        }

        private void writeRaw(byte[] bytes) throws IOException {
            flushEncoder();
            out.write(bytes);
            rawBytes += bytes.length;
        }

        private void writeChars(String block, CharBuffer chars) throws IOException {
            if (rawBytes % unit != 0) {
                // Half a UTF-16 unit would turn all that follows into other characters.
                long stray = offsetOf(block, chars.position()) - 1;
                throw new Unencodable(
                        text.at(stray), text.string(stray, stray + 1).charAt(0), encoding);
            }
            while (chars.hasRemaining()) {
                CoderResult result = encoder.encode(chars, encoded, false);
                drain();
                if (result.isError()) {
                    int at = chars.position();
                    throw new Unencodable(text.at(offsetOf(block, at)), block.codePointAt(at), encoding);
                }
            }
        }

        /** Writes what the encoder holds back: a shift sequence, or a character that awaits a combining mark. */
        private void flushEncoder() throws IOException {
            encoder.encode(CharBuffer.allocate(0), encoded, true);
            encoder.flush(encoded);
            encoder.reset();
            drain();
        }

        private void drain() throws IOException {
            out.write(encoded.array(), 0, encoded.position());
            encoded.clear();
        }

        private long offsetOf(String block, int index) {
            return start + Utf8.encode(block.substring(0, index)).length;
        }
    }

    private static boolean isStray(char[] chars, int at) {
        return Utf8.isStray(chars[at]) && (at == 0 || !Character.isHighSurrogate(chars[at - 1]));
    }

    /** Where a block can be cut without splitting a character or an escape. */
    private static int beforeLastCharacter(byte[] block) {
        for (int at = block.length - 1; at >= block.length - 3; at--) {
            if (!RawBytes.isContinuation(block[at])) {
                return at;
            }
        }
        return block.length;
    }
}
