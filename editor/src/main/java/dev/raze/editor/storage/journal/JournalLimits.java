package dev.raze.editor.storage.journal;

/**
 * How much a journal copies while nothing has gone wrong.
 *
 * @param baseBytes the longest saved text that it holds from the first edit on
 * @param pipedBytes the longest text from a pipe that it holds before any edit
 */
record JournalLimits(long baseBytes, long pipedBytes) {
    static final JournalLimits STANDARD = new JournalLimits(16 << 20, 256 << 20);
}
