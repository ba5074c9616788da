package dev.raze.editor.syntax;

/** The lines that a pane shows, both ends included. */
record LineRange(long first, long last) implements Comparable<LineRange> {
    @Override
    public int compareTo(LineRange other) {
        return first != other.first ? Long.compare(first, other.first) : Long.compare(last, other.last);
    }
}
