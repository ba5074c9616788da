package dev.raze.editor.command;

/** A place as people name it: a line, and a character in it. Both count from 1. */
public record Position(long line, long column) {
    @Override
    public String toString() {
        return column == 1 ? Long.toString(line) : line + ":" + column;
    }
}
