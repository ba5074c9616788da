package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;

/**
 * Turns a replacement of much text into edits of only what differs, so that cursors and marks stay on their lines.
 * O(n), at the speed of comparing bytes where the texts are equal.
 */
public final class TextDiff {
    /** After this many edits, the rest is not compared line by line. */
    private static final int MAX_EDITS = 1 << 18;
    /** Up to this many edits are made on the old text, so that the result shares its storage. */
    private static final int MAX_SPLICED = 1 << 12;

    private final LineReader old;
    private final LineReader fresh;
    private final Delta.Builder edits = new Delta.Builder();
    private int editCount;

    private TextDiff(Text before, Text after, Progress progress) {
        char terminator = before.atLine(0).line().ending() == Ending.CR ? '\r' : '\n';
        old = new LineReader(before, terminator, progress);
        fresh = new LineReader(after, terminator, progress);
    }

    /** The change that gives {@code before} the bytes of {@code after}. It is empty if they are the same. */
    public static Change between(Text before, Text after, Progress progress) {
        return narrow(new Change(before, after, Delta.of(0, before.length(), after.length())), progress);
    }

    /** Where a change's texts differ, to the character. */
    public static Delta differences(Change change, Progress progress) {
        return new TextDiff(change.before(), change.after(), progress).compare(change.delta());
    }

    /** A change with the same result, in which each part is cut down to what differs. */
    public static Change narrow(Change change, Progress progress) {
        Delta delta = differences(change, progress);
        if (delta.size() > MAX_SPLICED) {
            return new Change(change.before(), change.after(), delta);
        }
        Change.Builder spliced = Change.on(change.before());
        for (int part = 0; part < delta.size(); part++) {
            spliced.replace(
                    delta.from(part), delta.to(part), change.after().slice(delta.newFrom(part), delta.newTo(part)));
        }
        return spliced.build();
    }

    private Delta compare(Delta coarse) {
        LineMatcher matcher = new LineMatcher(old, fresh, new LineMatcher.Listener() {
            @Override
            public void differ(long from, long to, long newFrom, long newTo) {
                addLines(from, to, newFrom, newTo);
            }

            @Override
            public boolean wantsDetail() {
                return editCount < MAX_EDITS;
            }
        });
        for (int part = 0; part < coarse.size(); part++) {
            matcher.match(coarse.from(part), coarse.to(part), coarse.newFrom(part), coarse.newTo(part));
        }
        return edits.build();
    }

    /** Pairs the old lines with the new ones from the top. Those left over are inserted or removed. */
    private void addLines(long from, long to, long newFrom, long newTo) {
        while (from < to && newFrom < newTo && editCount < MAX_EDITS) {
            long end = old.lineEnd(from, to);
            long newEnd = fresh.lineEnd(newFrom, newTo);
            addTrimmed(from, end, newFrom, newEnd);
            from = end;
            newFrom = newEnd;
        }
        addTrimmed(from, to, newFrom, newTo);
    }

    private void addTrimmed(long from, long to, long newFrom, long newTo) {
        long shorter = Math.min(to - from, newTo - newFrom);
        long head = old.commonPrefix(from, fresh, newFrom, shorter);
        if (head == to - from && head == newTo - newFrom) {
            return;
        }
        while (head > 0 && splitsCharacter(from + head, newFrom + head)) {
            head--;
        }
        long tail = old.commonSuffix(to, fresh, newTo, shorter - head);
        while (tail > 0 && splitsCharacter(to - tail, newTo - tail)) {
            tail--;
        }
        edits.add(from + head, to - tail, newTo - newFrom - head - tail);
        editCount++;
    }

    private boolean splitsCharacter(long offset, long newOffset) {
        return splitsCharacter(old, offset) || splitsCharacter(fresh, newOffset);
    }

    /** Whether an offset is inside a UTF-8 sequence or a CRLF. */
    private static boolean splitsCharacter(LineReader reader, long offset) {
        return (reader.at(offset) & 0xC0) == 0x80 || reader.splitsEnding(offset);
    }
}
