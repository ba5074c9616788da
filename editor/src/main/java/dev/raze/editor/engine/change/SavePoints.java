package dev.raze.editor.engine.change;

import java.util.Arrays;

/** The ids of the versions that matter to a file: the one on disk, the one on its way there, and all that ever were. */
final class SavePoints {
    final long saved;
    final long sealed;

    /** Sorted. */
    private final long[] savedPoints;

    private SavePoints(long saved, long sealed, long[] savedPoints) {
        this.saved = saved;
        this.sealed = sealed;
        this.savedPoints = savedPoints;
    }

    static SavePoints savedAt(long id) {
        return new SavePoints(id, id, new long[] {id});
    }

    boolean wasSaved(long id) {
        return Arrays.binarySearch(savedPoints, id) >= 0;
    }

    /** Whether a version must outlive any pruning. */
    boolean pins(long id) {
        return id == saved || id == sealed || id == Version.OPENED;
    }

    SavePoints seal(long id) {
        return new SavePoints(saved, id, savedPoints);
    }

    SavePoints save(long id) {
        return new SavePoints(id, sealed, savedPoints).withPoints(wasSaved(id) ? new long[0] : new long[] {id});
    }

    SavePoints withPointsOf(SavePoints other) {
        return withPoints(other.savedPoints);
    }

    SavePoints withPoints(long[] more) {
        long[] all = Arrays.copyOf(savedPoints, savedPoints.length + more.length);
        System.arraycopy(more, 0, all, savedPoints.length, more.length);
        Arrays.sort(all);
        return new SavePoints(saved, sealed, all);
    }
}
