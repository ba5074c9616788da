package dev.raze.editor.engine.base;

/** Something the user asked for cannot be done. The message names the cause, in lower case and with no full stop. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message, null, false, false);
    }
}
