package dev.raze.editor.display.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.device.NoTerminalException;
import dev.raze.editor.display.view.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** A console that sends each frame through the real painter to an emulated terminal. */
public final class EmulatedConsole implements Console {
    public byte[] clipboard;
    public boolean suspended;

    private final AnsiWriter writer = writer();
    private final FramePainter painter = new FramePainter(writer);
    private final Emulator emulator;
    private Frame frame;
    private int width;
    private int height;

    public EmulatedConsole(int width, int height) {
        emulator = new Emulator(width, height);
        resize(width, height);
    }

    public void resize(int columns, int rows) {
        width = columns;
        height = rows;
        emulator.resize(columns, rows);
    }

    public Frame frame() {
        return frame;
    }

    /** What all the partial redraws have left must be what a new terminal gets from the last frame alone. */
    public void assertLikeFreshRender() {
        AnsiWriter freshWriter = writer();
        Emulator fresh = new Emulator(width, height);
        paint(new FramePainter(freshWriter), freshWriter, fresh);
        assertThat(emulator.rows()).isEqualTo(fresh.rows());
        assertThat(emulator.styles()).isEqualTo(fresh.styles());
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public void draw(Frame next) {
        frame = next;
        paint(painter, writer, emulator);
    }

    @Override
    public void setTitle(String title) {}

    @Override
    public void copyToClipboard(byte[] text) {
        clipboard = text;
    }

    @Override
    public byte[] readClipboard() {
        return clipboard;
    }

    @Override
    public void setMouse(boolean reported) {}

    @Override
    public void suspend() {
        suspended = true;
    }

    @Override
    public void invalidate() {
        painter.invalidate();
    }

    @Override
    public void close() {}

    private void paint(FramePainter with, AnsiWriter through, Emulator onto) {
        try {
            with.paint(frame);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        onto.feed(through.drain());
    }

    private static AnsiWriter writer() {
        try {
            return new AnsiWriter(Capabilities.of(Map.of("TERM", "xterm-256color")));
        } catch (NoTerminalException e) {
            throw new AssertionError(e);
        }
    }
}
