package dev.raze.editor.engine.text;

import dev.raze.raz.Packing;
import dev.raze.raz.Run;
import java.util.Arrays;
import java.util.List;

/** A leaf of a line's RAZ: characters as UTF-8 bytes, with invalid ones kept. */
record CharLeaf(Page page, int from, int size) implements Run<Byte> {
    static CharLeaf of(byte[] bytes) {
        return new CharLeaf(Page.of(bytes), 0, bytes.length);
    }

    @Override
    public Byte get(int index) {
        return page.bytes()[from + index];
    }

    @Override
    public CharLeaf slice(int start, int end) {
        return new CharLeaf(page, from + start, end - start);
    }

    /** Leaves are equal if their bytes are. */
    @Override
    public boolean equals(Object other) {
        return other instanceof CharLeaf chars && size == chars.size && startsLike(chars);
    }

    @Override
    public int hashCode() {
        return size;
    }

    /** The bytes from {@code start} on. */
    CharLeaf rest(int start) {
        return slice(start, size);
    }

    /** Whether two leaves agree for as long as both last. Two windows onto the same bytes need not read them. */
    boolean startsLike(CharLeaf other) {
        int both = Math.min(size, other.size);
        return (page.equals(other.page) && from == other.from)
                || Arrays.equals(page.bytes(), from, from + both, other.page.bytes(), other.from, other.from + both);
    }

    Chunk chunk() {
        return new Chunk(page.bytes(), from, from + size);
    }

    static final class Packed implements Packing<Byte> {
        private final int capacity;

        Packed(int capacity) {
            this.capacity = capacity;
        }

        @Override
        public int capacity() {
            return capacity;
        }

        @Override
        public Run<Byte> pack(List<? extends Byte> elements) {
            byte[] bytes = new byte[elements.size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = elements.get(i);
            }
            return of(bytes);
        }

        @Override
        public Run<Byte> splice(Run<Byte> run, int from, int to, Run<Byte> middle) {
            byte[] bytes = new byte[run.size() - (to - from) + middle.size()];
            copy(run, 0, from, bytes, 0);
            copy(middle, 0, middle.size(), bytes, from);
            copy(run, to, run.size(), bytes, from + middle.size());
            return of(bytes);
        }

        private static void copy(Run<Byte> run, int from, int to, byte[] target, int at) {
            CharLeaf chars = (CharLeaf) run;
            System.arraycopy(chars.page.bytes(), chars.from + from, target, at, to - from);
        }
    }
}
