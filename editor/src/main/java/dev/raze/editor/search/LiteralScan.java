package dev.raze.editor.search;

/** Finds a string by its bytes alone, with nothing decoded. */
final class LiteralScan extends Scan {
    private final Needle needle;

    LiteralScan(SlidingReader slab, Needle needle) {
        super(slab);
        this.needle = needle;
    }

    @Override
    boolean find(long start, long end) {
        from = slab.find(needle, start, end);
        to = from + needle.length();
        return from >= 0;
    }
}
