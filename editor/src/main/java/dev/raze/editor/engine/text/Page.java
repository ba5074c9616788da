package dev.raze.editor.engine.text;

/** Bytes that never change, on the heap or in a {@link Spool}. Leaves are windows onto pages. */
interface Page {
    /** The bytes, which the caller must not change. */
    byte[] bytes();

    /** As {@link #bytes}, for one pass over them. A page on disk does not keep them. */
    default byte[] bytesOnce() {
        return bytes();
    }

    /** Copies some of the bytes. A page on disk stays there, so a scan of a large text allocates nothing. */
    default void read(int from, int count, byte[] target, int at) {
        System.arraycopy(bytes(), from, target, at, count);
    }

    static Page of(byte[] bytes) {
        return new OnHeap(bytes);
    }

    final class OnHeap implements Page {
        private final byte[] bytes;

        private OnHeap(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public byte[] bytes() {
            return bytes;
        }
    }
}
