package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.NoTerminalException;
import dev.raze.editor.display.view.Frame;
import dev.raze.editor.display.view.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The least program on a {@link Tty}: it shows its size and every input so far, and can end in each way. */
final class Probe {
    private Probe() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        BlockingQueue<Input> inputs = new LinkedBlockingQueue<>();
        try {
            run(Tty.open(inputs::add), inputs);
        } catch (NoTerminalException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static void run(Tty tty, BlockingQueue<Input> inputs) throws IOException, InterruptedException {
        StringBuilder seen = new StringBuilder();
        tty.setMouse(true);
        while (true) {
            tty.draw(frame(tty, tty.width() + "x" + tty.height() + seen));
            Input input = inputs.take();
            if (input instanceof InputClosed) {
                Files.writeString(Path.of("closed"), seen);
                tty.close();
                return;
            }
            switch (input.toString()) {
                case "f10" -> {
                    tty.close();
                    return;
                }
                case "f9" -> throw new IllegalStateException("a bug");
                case "f8" -> tty.suspend();
                default -> seen.append(input instanceof Resize ? "" : " " + input);
            }
        }
    }

    private static Frame frame(Tty tty, String text) {
        Frame frame = new Frame(tty.width(), tty.height());
        for (int i = 0; i < text.length(); i++) {
            frame.put(i % tty.width(), i / tty.width(), text.substring(i, i + 1), 1, Style.PLAIN);
        }
        return frame;
    }
}
