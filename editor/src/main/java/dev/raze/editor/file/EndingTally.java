package dev.raze.editor.file;

import dev.raze.editor.text.Ending;
import java.nio.charset.StandardCharsets;

/** Finds a stream's commonest line ending. It looks only for CRs: the text knows how many endings there are in all. */
final class EndingTally {
    private long returns;
    private long pairs;
    private boolean afterReturn;

    void add(byte[] bytes, int from, int to) {
        if (from == to) {
            return;
        }
        pairs += afterReturn && bytes[from] == '\n' ? 1 : 0;
        // The JVM searches a string with vector instructions, which more than pays for the copy.
        String block = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
        for (int at = block.indexOf('\r'); at >= 0; at = block.indexOf('\r', at + 1)) {
            returns++;
            pairs += from + at + 1 < to && bytes[from + at + 1] == '\n' ? 1 : 0;
        }
        afterReturn = bytes[to - 1] == '\r';
    }

    Ending prevailing(long endings) {
        long loneReturns = returns - pairs;
        if (endings - returns >= Math.max(pairs, loneReturns)) {
            return Ending.LF;
        }
        return pairs >= loneReturns ? Ending.CRLF : Ending.CR;
    }
}
