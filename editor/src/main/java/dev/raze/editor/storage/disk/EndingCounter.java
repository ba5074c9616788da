package dev.raze.editor.storage.disk;

import dev.raze.editor.engine.text.ByteStats;
import dev.raze.editor.engine.text.Ending;

/** Finds a stream's commonest line ending. It looks only for CRs: the text knows how many endings there are in all. */
final class EndingCounter {
    private long returns;
    private long pairs;
    private boolean afterReturn;

    void add(byte[] bytes, int from, int to, ByteStats stats) {
        if (from == to) {
            return;
        }
        pairs += afterReturn && bytes[from] == '\n' ? 1 : 0;
        returns += stats.returns();
        pairs += stats.pairs();
        afterReturn = bytes[to - 1] == '\r';
    }

    /** Takes over the counts of the bytes that follow, which do not start with an LF. */
    void join(EndingCounter next) {
        returns += next.returns;
        pairs += next.pairs;
        afterReturn = next.afterReturn;
    }

    Ending prevailing(long endings) {
        long loneReturns = returns - pairs;
        if (endings - returns >= Math.max(pairs, loneReturns)) {
            return Ending.LF;
        }
        return pairs >= loneReturns ? Ending.CRLF : Ending.CR;
    }
}
