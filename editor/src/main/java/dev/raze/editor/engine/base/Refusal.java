package dev.raze.editor.engine.base;

/** A failure that says nothing about the text, such as a limit that was met. No script can catch it and go on. */
public final class Refusal extends Failure {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
