package dev.raze.editor.engine.matching;

/**
 * Bytes that every match of a regex holds, so that a scan can skip to them. For {@code ([a-z]+) error} the needle is
 * " error", and the match starts within the run of letters before it.
 *
 * @param lead the bytes that a match may hold before the needle
 * @param leadRequired whether it holds at least one
 */
record Prefilter(Needle needle, ByteSet lead, boolean leadRequired) {
    /** Finds a prefilter's needle in a text. It remembers the last place found, which may serve many searches. */
    final class Scanner {
        private final SearchReader reader;
        private long sought;
        private long earliest;
        private long seen = -1;

        Scanner(SearchReader reader) {
            this.reader = reader;
        }

        /** The first offset from {@code at} on where a match may start; past {@code end} if there is none. */
        long skip(long at, long end) {
            if (at < sought || at > seen) {
                sought = at;
                seen = at - 1;
                do {
                    seen = find(seen + 1, end);
                    if (seen < 0) {
                        return end + 1;
                    }
                    earliest = reader.backOver(lead, seen, at);
                } while (leadRequired && earliest == seen);
            }
            return Math.max(at, earliest);
        }

        private long find(long from, long end) {
            // The last line has an end too, though it has no ending bytes.
            return needle instanceof Needle.LineEnding && from <= end
                    ? reader.lineEnd(from, end)
                    : reader.find(needle, from, end);
        }
    }
}
