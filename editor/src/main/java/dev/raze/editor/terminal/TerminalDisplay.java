package dev.raze.editor.terminal;

import dev.raze.editor.view.Frame;
import java.io.IOException;
import java.io.UncheckedIOException;

/** What the editor has put on a device, and the modes it has set. Signals reach it from threads of their own. */
final class TerminalDisplay {
    private final Device device;
    private final AnsiWriter pen;
    private final FramePainter painter;
    private boolean entered;
    private boolean mouse;
    private boolean mouseSent;
    private String title = "";
    private String titleSent = "";

    TerminalDisplay(Device device, Capabilities abilities) {
        this.device = device;
        pen = new AnsiWriter(abilities);
        painter = new FramePainter(pen);
    }

    /** The first frame also switches to the editor's own screen, so there is never an empty one to see. */
    synchronized void draw(Frame frame) {
        try {
            if (!entered) {
                entered = true;
                pen.enterPrivateMode();
            }
            if (mouse != mouseSent) {
                mouseSent = mouse;
                pen.reportMouse(mouse);
            }
            if (!title.equals(titleSent)) {
                titleSent = title;
                pen.setTitle(title);
            }
            painter.paint(frame);
        } catch (IOException e) {
            throw new UncheckedIOException("the pen writes only to memory", e);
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
        pen.offerToClipboard(text);
        flush();
    }

    synchronized void invalidate() {
        painter.forget();
    }

    /** Brings back the shell's screen and modes, until the next frame. */
    synchronized void leave() {
        if (!entered) {
            return;
        }
        entered = false;
        mouseSent = false;
        titleSent = "";
        painter.forget();
        try {
            pen.exitPrivateMode();
        } catch (IOException e) {
            throw new UncheckedIOException("the pen writes only to memory", e);
        }
        flush();
    }

    private void flush() {
        try {
            device.write(pen.take());
        } catch (IOException hungUp) {
            // The reader meets the same end, and reports it.
        }
    }
}
