package dev.raze.editor.storage.state;

import dev.raze.editor.engine.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Numbers as unsigned LEB128, and strings of bytes with their length in front. */
public final class Varints {
    private Varints() {}

    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(OutputStream out, long... numbers) throws IOException {
        for (long number : numbers) {
            long rest = number;
            for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
                out.write((int) (rest & 0x7F) | 0x80);
            }
            out.write((int) rest);
        }
    }

    public static void writeSized(OutputStream out, Content content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        content.writeTo(bytes);
        write(out, bytes.size());
        bytes.writeTo(out);
    }

    public static void writeString(OutputStream out, String string) throws IOException {
        writeSized(out, sized -> sized.write(Utf8.encode(string)));
    }

    public static String readString(InputStream in) throws IOException {
        return Utf8.decode(readSized(in));
    }

    public static long read(InputStream in) throws IOException {
        long number = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = in.read();
            CorruptData.unless(next >= 0);
            number |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return number;
            }
        }
        throw new CorruptData();
    }

    /** A number from 0 to {@code most}. */
    public static long read(InputStream in, long most) throws IOException {
        long number = read(in);
        CorruptData.unless(number >= 0 && number <= most);
        return number;
    }

    public static byte[] readSized(InputStream in) throws IOException {
        return readBytes(in, (int) read(in, Integer.MAX_VALUE));
    }

    static byte[] readBytes(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        CorruptData.unless(bytes.length == length);
        return bytes;
    }
}
