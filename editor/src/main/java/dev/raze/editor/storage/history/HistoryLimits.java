package dev.raze.editor.storage.history;

import java.time.Duration;

/**
 * How much history is kept on disk.
 *
 * @param treeBytes roughly the most for one stored tree
 * @param treeVersions the most versions in one
 * @param treesPerFile how many a file may have: one more begins when another program has changed it
 * @param totalBytes the most for all files together
 * @param totalTrees the most trees for all files together
 * @param age how long an edit is kept
 */
record HistoryLimits(
        long treeBytes, int treeVersions, int treesPerFile, long totalBytes, int totalTrees, Duration age) {
    static final HistoryLimits STANDARD = new HistoryLimits(32 << 20, 200_000, 3, 256 << 20, 2000, Duration.ofDays(90));

    /** A time of 0 is an unknown one. */
    boolean isExpired(long time) {
        return time != 0 && time < System.currentTimeMillis() - age.toMillis();
    }
}
