package dev.raze.editor.display.device;

/** There is no terminal that the editor can draw on; the message says why. */
public final class NoTerminalException extends Exception {
    private static final long serialVersionUID = 1;

    public NoTerminalException(String message) {
        super(message);
    }

    NoTerminalException(String message, Throwable cause) {
        super(message, cause);
    }
}
