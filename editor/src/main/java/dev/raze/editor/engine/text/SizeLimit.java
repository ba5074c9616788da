package dev.raze.editor.engine.text;

/**
 * How much text may come from a source whose size is not known beforehand: a pipe, or a compressed file.
 *
 * @param megabytes of 2<sup>20</sup> bytes
 */
public record SizeLimit(int megabytes) {
    public static final int STANDARD_MEGABYTES = 4096;
    public static final SizeLimit STANDARD = new SizeLimit(STANDARD_MEGABYTES);

    /** A text this small stays on the heap, however full the disk is. */
    private static final int LEAST_MEGABYTES = 8;

    private static final long RESERVE = 32 << 20;

    /** This limit, or half of the free temporary space if that is less. It asks the disk. */
    public SizeLimit withinFreeSpace() {
        long half = (freeSpace() / 2) >> 20;
        return new SizeLimit((int) Math.min(megabytes, Math.max(LEAST_MEGABYTES, half)));
    }

    /** Whether so many more bytes leave some temporary space free. It asks the disk. */
    public static boolean hasRoomFor(long bytes) {
        long free = freeSpace();
        // Zero is also the answer of a file system that cannot tell.
        return free == 0 || bytes + RESERVE < free;
    }

    public long bytes() {
        return (long) megabytes << 20;
    }

    @Override
    public String toString() {
        return "the limit of " + megabytes + " MB";
    }

    private static long freeSpace() {
        return Spool.folder().toFile().getUsableSpace();
    }
}
