package dev.raze.editor.start.app;

import dev.raze.editor.display.terminal.Console;
import dev.raze.editor.display.view.Frame;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A small screen that nobody sees, with no clipboard. */
final class HeadlessConsole implements Console {
    private final Consumer<Frame> painter;

    HeadlessConsole(Consumer<Frame> painter) {
        this.painter = painter;
    }

    @Override
    public int width() {
        return 80;
    }

    @Override
    public int height() {
        return 5;
    }

    @Override
    public void draw(Frame frame) {
        painter.accept(frame);
    }

    @Override
    public void setTitle(String title) {}

    @Override
    public void copyToClipboard(byte[] text) {}

    @Override
    public byte @Nullable [] readClipboard() {
        return null;
    }

    @Override
    public void setMouse(boolean reported) {}

    @Override
    public void suspend() {}

    @Override
    public void invalidate() {}

    @Override
    public void close() {}
}
