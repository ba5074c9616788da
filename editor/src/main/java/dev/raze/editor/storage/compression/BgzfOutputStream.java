package dev.raze.editor.storage.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes BGZF, of section 4.1 of the SAM specification: gzip members that state their size, and an empty one last. */
final class BgzfOutputStream extends OutputStream {
    private static final int MOST_MEMBER_BYTES = 1 << 16;

    /** This many bytes fit in a member even if they cannot be compressed. */
    private static final int BLOCK = 0xFF00;

    private static final byte[] HEADER = HexFormat.of().parseHex("1f8b08040000000000ff060042430200");

    private final OutputStream out;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK);
    private final ByteBuffer member = ByteBuffer.allocate(MOST_MEMBER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);

    BgzfOutputStream(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, block.remaining());
            block.put(bytes, from + done, count);
            done += count;
            if (!block.hasRemaining()) {
                writeMember();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (block.position() > 0) {
                writeMember();
            }
            writeMember();
        } finally {
            deflater.end();
        }
    }

    private void writeMember() throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(block.array(), 0, block.position());
        deflater.reset();
        deflater.setInput(block.array(), 0, block.position());
        deflater.finish();
        member.clear().put(HEADER).putShort((short) 0);
        deflater.deflate(member);
        member.putInt((int) checksum.getValue()).putInt(block.position());
        member.putShort(HEADER.length, (short) (member.position() - 1));
        out.write(member.array(), 0, member.position());
        block.clear();
    }
}
