package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.ByteSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Reads a device until its input ends, and gives pauses their meaning. It sleeps in the read while nothing comes. */
final class InputReader implements Runnable {
    /** How long after its start has timed out the rest of a sequence is still expected. */
    private static final long LATEST_REST_NANOS = TimeUnit.SECONDS.toNanos(2);

    /** The longest pause within such a rest. Nobody types one at this speed. */
    private static final int REST_PAUSE_MILLIS = 80;

    /** The longest pause between two parts of one unbracketed paste. */
    private static final int BURST_PAUSE_MILLIS = 50;

    private final ByteSource source;
    private final Consumer<Input> sink;
    private final BurstDetector bursts;
    private final InputDecoder decoder;
    private final byte[] buffer = new byte[8192];
    private volatile int escapeMillis = 30;
    private String timedOut = "";
    private long timedOutAt;

    InputReader(ByteSource source, Consumer<Input> sink) {
        this.source = source;
        this.sink = sink;
        bursts = new BurstDetector(sink);
        decoder = new InputDecoder(bursts);
    }

    /** How long an Esc waits for the rest of a sequence before it counts as the key. */
    void setEscapeWait(int millis) {
        escapeMillis = millis;
    }

    @Override
    public void run() {
        try {
            for (int length = source.read(buffer); length >= 0; length = source.read(buffer)) {
                if (mayBeLateRest()) {
                    feedAfterTimeOut(length);
                } else {
                    decoder.feed(buffer, length);
                }
                timedOut = "";
                awaitMore();
            }
        } catch (IOException hungUp) {
            // A terminal that has gone reports an error on some systems, and the end of input on others.
        } finally {
            bursts.flush();
            sink.accept(new InputClosed());
        }
    }

    private boolean mayBeLateRest() {
        return !timedOut.isEmpty()
                && System.nanoTime() - timedOutAt < LATEST_REST_NANOS
                && (timedOut.length() > 1 || buffer[0] == '[' || buffer[0] == 'O');
    }

    private void feedAfterTimeOut(int length) throws IOException {
        String rest = latin1(length);
        while (LateSequence.isUnfinished(timedOut + rest) && source.awaitInput(REST_PAUSE_MILLIS)) {
            int more = source.read(buffer);
            if (more < 0) {
                break;
            }
            rest += latin1(more);
        }
        byte[] bytes =
                (LateSequence.isWhole(timedOut + rest) ? timedOut + rest : rest).getBytes(StandardCharsets.ISO_8859_1);
        decoder.feed(bytes, bytes.length);
    }

    private String latin1(int length) {
        return new String(buffer, 0, length, StandardCharsets.ISO_8859_1);
    }

    private void awaitMore() throws IOException {
        if (bursts.holdsPaste() && source.awaitInput(BURST_PAUSE_MILLIS)) {
            return;
        }
        bursts.flush();
        int patience = decoder.timeoutMillis(escapeMillis);
        if (patience > 0 && !source.awaitInput(patience)) {
            timedOut = decoder.unfinishedSequence();
            timedOutAt = System.nanoTime();
            decoder.timeOut();
        }
    }
}
