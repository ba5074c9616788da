package dev.raze.editor.change;

import java.util.Arrays;

/** The ids of the versions that matter to a file: the one on disk, the one on its way there, and all that ever were. */
final class Marks {
    final long saved;
    final long sealed;

    /** Sorted. */
    private final long[] savedPoints;

    private Marks(long saved, long sealed, long[] savedPoints) {
        this.saved = saved;
        this.sealed = sealed;
        this.savedPoints = savedPoints;
    }

    static Marks savedAt(long id) {
        return new Marks(id, id, new long[] {id});
    }

    boolean wasSaved(long id) {
        return Arrays.binarySearch(savedPoints, id) >= 0;
    }

    /** Whether a version must outlive any thinning. */
    boolean pins(long id) {
        return id == saved || id == sealed || id == Version.OPENED;
    }

    Marks seal(long id) {
        return new Marks(saved, id, savedPoints);
    }

    Marks save(long id) {
        return new Marks(id, sealed, savedPoints).withPoints(wasSaved(id) ? new long[0] : new long[] {id});
    }

    Marks withPointsOf(Marks other) {
        return withPoints(other.savedPoints);
    }

    Marks withPoints(long[] more) {
        long[] all = Arrays.copyOf(savedPoints, savedPoints.length + more.length);
        System.arraycopy(more, 0, all, savedPoints.length, more.length);
        Arrays.sort(all);
        return new Marks(saved, sealed, all);
    }
}
