package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Gives what a {@link LineMatcher} finds as line numbers, and makes it hurry once the texts prove very different. */
final class HunkFinder implements LineMatcher.Listener {
    private static final int MOST_HUNKS = 100_000;
    private static final long MOST_REPLACED_BYTES = 8 << 20;

    private final List<Hunk> hunks = new ArrayList<>();
    private long replacedBytes;

    // Their cursors follow the hunks, since a short walk is quicker than a seek.
    private Text old;
    private Text fresh;

    HunkFinder(Text old, Text fresh) {
        this.old = old;
        this.fresh = fresh;
    }

    /** No two of them touch. */
    List<Hunk> find(Progress progress) {
        new LineMatcher(new LineReader(old, '\n', progress), new LineReader(fresh, '\n', progress), this)
                .match(0, old.length(), 0, fresh.length());
        return hunks;
    }

    @Override
    public void differ(long from, long to, long newFrom, long newTo) {
        replacedBytes += Math.min(to - from, newTo - newFrom);
        old = old.at(from);
        fresh = fresh.at(newFrom);
        long first = old.lineNumber();
        long newFirst = fresh.lineNumber();
        if (!hunks.isEmpty() && hunks.get(hunks.size() - 1).to() == first) {
            Hunk touching = hunks.remove(hunks.size() - 1);
            first = touching.from();
            newFirst = touching.newFrom();
        }
        old = old.at(to);
        fresh = fresh.at(newTo);
        // If one text lacks a final line ending, the empty line after the other's has no partner.
        int last = to > old.lineStart() || newTo > fresh.lineStart() ? 1 : 0;
        hunks.add(new Hunk(first, old.lineNumber() + last, newFirst, fresh.lineNumber() + last));
    }

    @Override
    public boolean wantsDetail() {
        return hunks.size() < MOST_HUNKS && replacedBytes < MOST_REPLACED_BYTES;
    }
}
