package dev.raze.editor.folding;

/** A block of lines that can be hidden: those after its header, up to and including its last. */
record Fold(long header, long last) {
    boolean hides(long line) {
        return line > header && line <= last;
    }
}
