package dev.raze.editor.engine.matching;

/** Finds the whole lines that another scan's matches touch, or else the runs of lines between those. */
final class LineScan extends Scan {
    private final Scan matches;
    private final boolean between;

    LineScan(Scan matches, boolean between) {
        super(matches.reader);
        this.matches = matches;
        this.between = between;
    }

    /** The range must be whole lines. */
    @Override
    boolean find(long start, long end) {
        for (long at = start; at < end; ) {
            boolean found = matches.find(at, end) && !matches.isPastLastLine(end);
            long first = found ? reader.lineStart(matches.from, at) : end;
            if (between && first > at) {
                from = at;
                to = first;
                return true;
            }
            at = found ? reader.nextLineStart(Math.max(matches.from, matches.to - 1)) : end;
            if (found && !between) {
                from = first;
                to = at;
                return true;
            }
        }
        return false;
    }
}
