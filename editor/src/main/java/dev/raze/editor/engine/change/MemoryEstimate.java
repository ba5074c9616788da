package dev.raze.editor.engine.change;

/** Estimates, in O(parts), the bytes of heap that a version does not share with its parent. */
final class MemoryEstimate {
    /** The version itself, and the one leaf that a small edit copies. */
    private static final long VERSION = 400;

    /** An edit far from the last one copies a path, which grows by this much each time that the text doubles. */
    private static final long PATH_STEP = 90;

    private static final long PART = 24;
    private static final long SELECTION = 48;
    private static final long NEAR = 64;

    /** More new text than this lies in a temporary file, and only its index on the heap. */
    private static final long ON_HEAP = 8 << 20;

    private static final long BYTES_PER_INDEX_BYTE = 128;
    private static final int COARSE_PARTS = 1024;

    private MemoryEstimate() {}

    static long of(Version version) {
        return of(version, version.delta()) + SELECTION * version.selectionsHeld();
    }

    static long ofAll(Iterable<Version> versions) {
        long weight = 0;
        for (Version version : versions) {
            weight += of(version);
        }
        return weight;
    }

    /** What they would weigh with {@link #coarse} deltas and one selection each. */
    static long ofCoarse(Iterable<Version> versions) {
        long weight = 0;
        for (Version version : versions) {
            weight += of(version, coarse(version.delta()));
        }
        return weight;
    }

    /** A delta of very many parts as one part that covers them. */
    static Delta coarse(Delta delta) {
        int last = delta.size() - 1;
        return last < COARSE_PARTS ? delta : Delta.of(delta.from(0), delta.to(last), delta.newTo(last) - delta.from(0));
    }

    private static long of(Version version, Delta delta) {
        if (delta.isEmpty()) {
            return VERSION;
        }
        Delta previous = version.requireParent().delta();
        boolean near = previous.size() == 1 && Math.abs(delta.from(0) - previous.newTo(0)) <= NEAR;
        long inserted = delta.insertedBytes();
        // The paths to many parts share their tops.
        int doublings = Long.SIZE - Long.numberOfLeadingZeros(version.text().length() / delta.size());
        long paths = near ? delta.size() - 1 : delta.size();
        return VERSION
                + PART * delta.size()
                + Math.min(PATH_STEP * doublings * paths, ON_HEAP)
                + (inserted <= ON_HEAP ? inserted : inserted / BYTES_PER_INDEX_BYTE);
    }
}
