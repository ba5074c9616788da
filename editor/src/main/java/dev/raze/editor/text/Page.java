package dev.raze.editor.text;

/** Bytes that never change, on the heap or in a {@link Spool}. Leaves are windows onto pages. */
interface Page {
    /** The bytes, which the caller must not change. */
    byte[] bytes();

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
