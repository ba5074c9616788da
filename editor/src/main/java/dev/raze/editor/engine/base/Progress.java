package dev.raze.editor.engine.base;

/** How long work says how far it is, and learns that it should stop. Work calls it every few milliseconds. */
public interface Progress {
    Progress NONE = new Progress() {
        @Override
        public void report(long done, long total) {}
    };

    /**
     * May be called from any thread.
     *
     * @param total 0 if it is not known
     * @throws Stopped if the user no longer wants the result
     */
    void report(long done, long total);

    /** Unwinds work that the user has stopped. */
    final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Stopped() {
            super("stopped", null, false, false);
        }
    }
}
