package dev.raze.editor.engine.base;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes everything to a terminal or pipe that another program has left non-blocking. When that is full, a stream throws
 * and does not say how much it wrote, while a channel writes nothing.
 */
public final class BlockingOutput extends OutputStream {
    private static final long PAUSE_NANOS = 1_000_000;

    private final FileChannel channel;

    public BlockingOutput(FileOutputStream stream) {
        channel = stream.getChannel();
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b});
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        // A channel closes itself when an interrupted thread uses it.
        boolean interrupted = Thread.interrupted();
        try {
            for (ByteBuffer rest = ByteBuffer.wrap(bytes, from, length); rest.hasRemaining(); ) {
                if (channel.write(rest) == 0) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
