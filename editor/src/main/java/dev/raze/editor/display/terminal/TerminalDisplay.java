package dev.raze.editor.display.terminal;

import dev.raze.editor.display.device.Device;
import dev.raze.editor.display.view.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What the editor has put on a device, and the modes it has set. Signal handlers call it from other threads. */
final class TerminalDisplay {
    private final Device device;
    private final AnsiWriter writer;
    private final FramePainter painter;
    private boolean entered;
    private boolean mouse;
    private boolean mouseSent;
    private String title = "";
    private String titleSent = "";

    TerminalDisplay(Device device, Capabilities capabilities) {
        this.device = device;
        writer = new AnsiWriter(capabilities);
        painter = new FramePainter(writer);
    }

    /** The first frame also switches to the editor's own screen, so there is never an empty one to see. */
    synchronized void draw(Frame frame) {
        try {
            if (!entered) {
                entered = true;
                writer.enterPrivateMode();
            }
            if (mouse != mouseSent) {
                mouseSent = mouse;
                writer.reportMouse(mouse);
            }
            if (!title.equals(titleSent)) {
                titleSent = title;
                writer.setTitle(title);
            }
            painter.paint(frame);
        } catch (IOException e) {
            throw new UncheckedIOException("the writer writes only to memory", e);
        }
        flush();
    }

    synchronized void setTitle(String title) {
        this.title = title;
    }

    synchronized void setMouse(boolean reported) {
        mouse = reported;
    }

    synchronized void offerToClipboard(byte[] text) {
        writer.offerToClipboard(text);
        flush();
    }

    synchronized void askColours() {
        writer.askColours();
        flush();
    }

    synchronized void invalidate() {
        painter.invalidate();
    }

    /** Brings back the shell's screen and modes, until the next frame. */
    synchronized void leave() {
        if (!entered) {
            return;
        }
        entered = false;
        mouseSent = false;
        titleSent = "";
        painter.invalidate();
        try {
            writer.exitPrivateMode();
        } catch (IOException e) {
            throw new UncheckedIOException("the writer writes only to memory", e);
        }
        flush();
    }

    private void flush() {
        try {
            device.write(writer.drain());
        } catch (IOException hungUp) {
            // The terminal is gone. The input reader finds that too, and reports it.
        }
    }
}
