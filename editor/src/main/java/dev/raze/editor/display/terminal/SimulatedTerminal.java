package dev.raze.editor.display.terminal;

import dev.raze.editor.display.view.Frame;
import dev.raze.editor.engine.text.Utf8;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Decodes keys and paints frames as {@link Tty} does, with no device, so that the JIT compiles both before they count. */
public final class SimulatedTerminal {
    private final BurstDetector bursts;
    private final InputDecoder decoder;
    private final AnsiWriter writer = new AnsiWriter(new Capabilities(ColourPalette.INDEXED, true, false));
    private final FramePainter painter = new FramePainter(writer);

    public SimulatedTerminal(Consumer<Input> sink) {
        bursts = new BurstDetector(sink);
        decoder = new InputDecoder(bursts);
    }

    /** Takes what a terminal sends for one key. */
    public void press(String sequence) {
        byte[] bytes = Utf8.encode(sequence);
        decoder.feed(bytes, bytes.length);
        bursts.flush();
    }

    public void draw(Frame frame) {
        try {
            painter.paint(frame);
        } catch (IOException e) {
            throw new UncheckedIOException("the writer writes only to memory", e);
        }
        writer.drain();
    }
}
