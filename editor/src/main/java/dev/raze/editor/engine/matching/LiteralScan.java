package dev.raze.editor.engine.matching;

/** Finds a string by its bytes alone, with nothing decoded. */
final class LiteralScan extends Scan {
    private final Needle needle;

    LiteralScan(SearchReader reader, Needle needle) {
        super(reader);
        this.needle = needle;
    }

    @Override
    boolean find(long start, long end) {
        from = reader.find(needle, start, end);
        to = from + needle.length();
        return from >= 0;
    }
}
