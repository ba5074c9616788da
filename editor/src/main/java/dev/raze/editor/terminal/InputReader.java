package dev.raze.editor.terminal;

import java.io.IOException;
import java.util.function.Consumer;

/** Reads a device until its input ends, and sleeps in the read while nothing comes. */
record InputReader(Device device, Consumer<Input> sink) implements Runnable {
    @Override
    public void run() {
        InputDecoder decoder = new InputDecoder(sink);
        byte[] buffer = new byte[8192];
        try {
            for (int length = device.read(buffer); length >= 0; length = device.read(buffer)) {
                decoder.feed(buffer, length);
                if (decoder.timeoutMillis() > 0 && !device.awaitInput(decoder.timeoutMillis())) {
                    decoder.timeOut();
                }
            }
        } catch (IOException hungUp) {
            // A terminal that has gone reports an error on some systems, and the end of input on others.
        } finally {
            sink.accept(new InputClosed());
        }
    }
}
