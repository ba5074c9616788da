package dev.raze.editor.engine.text;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** A range of a text, leaf by leaf. It unpacks no line. */
record Chunks(Lines lines, long from, long to) implements Iterable<Chunk> {
    @Override
    public Iterator<Chunk> iterator() {
        return new Iterator<>() {
            private long at = from;

            @Override
            public boolean hasNext() {
                return at < to;
            }

            @Override
            public Chunk next() {
                if (at >= to) {
                    throw new NoSuchElementException();
                }
                Chunk chunk = lines.windowAt(at).chunk();
                int length = (int) Math.min(chunk.length(), to - at);
                at += length;
                return new Chunk(chunk.bytes(), chunk.from(), chunk.from() + length);
            }
        };
    }
}
