package dev.raze.editor.syntax;

/** The lines that a pane shows, both ends included. */
record Window(long first, long last) implements Comparable<Window> {
    @Override
    public int compareTo(Window other) {
        return first != other.first ? Long.compare(first, other.first) : Long.compare(last, other.last);
    }
}
