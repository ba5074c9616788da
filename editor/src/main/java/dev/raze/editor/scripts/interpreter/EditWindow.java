package dev.raze.editor.scripts.interpreter;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.EditBatcher;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Words;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A few lines of a text in a plain array, with one selection, for the rounds of a {@link QuickBlock}. It moves forward
 * through the text, and streams the edits that it leaves behind into one change. Indexes count from its first byte.
 */
final class EditWindow {
    /** Less than the longest run that {@link Words} and the case commands take in one piece. */
    private static final int CAPACITY = 4000;

    private static final int LOADED_AT_ONCE = 128;
    /** A line that starts further back than this is taken from the place on. */
    private static final int REACH_BACK = 512;

    /** The round needs more than the window has or knows, so it is left to the {@link Runner}. */
    static final class Declined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Declined() {
            super(null, null, false, false);
        }
    }

    int anchor;
    int head;
    /** Whether an empty selection is only a cursor. */
    boolean bare;

    final Progress progress;

    private final SlidingReader source;
    private final EditBatcher batcher;
    private final byte[] bytes = new byte[CAPACITY];
    private int size;
    /** The byte before the first, or -1 at the start of the text. */
    private int before = -1;
    /** The range of the source that the window stands for. */
    private long sourceFrom;

    private long sourceTo;
    /** How much the edits before the window have lengthened the text. */
    private long shift;
    /** The edits of finished rounds that the batcher does not have yet, and the bytes as those left them. */
    private Delta pending = Delta.NONE;

    private final byte[] pendingBytes = new byte[CAPACITY];
    private final List<Delta> round = new ArrayList<>();
    /** Where the line of an each-line round starts, until an edit moves that or changes the lines; else -1. */
    private int roundsLine = -1;

    private boolean isLineRound;

    /** The change will map the ends of these selections exactly. */
    EditWindow(Text text, Selections kept, Progress progress) {
        this.progress = progress;
        source = new SlidingReader(text, progress);
        batcher = new EditBatcher(source, kept);
    }

    /** The offset of the first byte, in the text as edited. */
    long start() {
        return sourceFrom + shift;
    }

    /** Starts a round with a range of the edited text selected. */
    void begin(long from, long to) {
        require(from >= start() && to - from < CAPACITY);
        long index = from - start();
        int edited = pending.isEmpty() ? 0 : (int) pending.newTo(pending.size() - 1);
        long cut = index;
        while (cut > 0 && index - cut < REACH_BACK && !Ending.isCrOrLf(peek(cut - 1))) {
            cut--;
        }
        cut = index - cut < REACH_BACK ? cut : index;
        if (cut >= edited && cut > 0) {
            moveOnTo(cut);
        }
        require(to - start() < CAPACITY);
        anchor = (int) (from - start());
        head = (int) (to - start());
        require(at(anchor - 1) != '\r' && at(head - 1) != '\r');
    }

    /** Starts a round at the start of a line. */
    void beginLine(long start) {
        begin(start, start);
        require(lineStart(head) == head);
        bare = true;
        roundsLine = head;
        isLineRound = true;
    }

    /** Declines a match outside the line of an each-line round, which the {@link Runner} warns of or refuses. */
    void requireInRoundsLine(int match) {
        require(!isLineRound || isRoundsLine(lineStart(match)));
    }

    boolean isRoundsLine(int start) {
        return start == roundsLine;
    }

    /** A copy of the line that starts at an index, with its ending. */
    Text line(int start) {
        int end = step(lineEnd(start), Dir.RIGHT);
        require(end > start);
        return Text.of(Arrays.copyOfRange(bytes, start, end));
    }

    /** Makes a change to such a copy here. It leaves the selection to the caller. */
    void apply(int start, Change change) {
        Delta delta = change.delta();
        byte[] after = change.after().bytes(0, change.after().length());
        Delta.Builder moved = new Delta.Builder();
        for (int part = 0; part < delta.size(); part++) {
            byte[] inserted = Arrays.copyOfRange(after, (int) delta.newFrom(part), (int) delta.newTo(part));
            int from = start + (int) delta.newFrom(part);
            write(from, from + (int) (delta.to(part) - delta.from(part)), inserted);
            moved.add(start + delta.from(part), start + delta.to(part), inserted.length);
        }
        round.add(moved.build());
    }

    /** Ends a round, and gives its edits. */
    Delta end() {
        Delta edits = Delta.of(round);
        round.clear();
        if (!edits.isEmpty()) {
            pending = pending.then(edits);
            System.arraycopy(
                    bytes, 0, pendingBytes, 0, pending.isEmpty() ? 0 : (int) pending.newTo(pending.size() - 1));
        }
        return edits;
    }

    /** The edits of the rounds that were ended. */
    Change finish() {
        handOver();
        return batcher.build();
    }

    int from() {
        return Math.min(anchor, head);
    }

    int to() {
        return Math.max(anchor, head);
    }

    /** From 0 to 255, or -1 outside the text. */
    int at(int index) {
        if (index < 0) {
            require(index == -1);
            return before;
        }
        while (index >= size && sourceTo < source.length) {
            load();
        }
        return index < size ? bytes[index] & 0xFF : -1;
    }

    byte[] selected() {
        return Arrays.copyOfRange(bytes, from(), to());
    }

    /** Leaves a bare cursor after the new bytes. */
    void replace(int from, int to, byte[] inserted) {
        write(from, to, inserted);
        if (from < to || inserted.length > 0) {
            round.add(Delta.of(from, to, inserted.length));
        }
        moveTo(from + inserted.length);
    }

    void moveTo(int index) {
        anchor = index;
        head = index;
        bare = true;
    }

    int lineStart(int index) {
        int start = index;
        while (at(start - 1) >= 0 && !Ending.isCrOrLf(at(start - 1))) {
            start--;
        }
        return start;
    }

    int lineEnd(int index) {
        int end = index;
        while (at(end) >= 0 && !Ending.isCrOrLf(at(end))) {
            end++;
        }
        return end;
    }

    /** As {@link Text#step}. */
    int step(int index, Dir dir) {
        int sign = dir == Dir.LEFT ? -1 : 1;
        int passed = beside(index, dir);
        if (passed < 0) {
            return index;
        }
        require(index + sign >= 0);
        int next = beside(index + sign, dir);
        if (Ending.isCrOrLf(passed)) {
            boolean pair = dir == Dir.LEFT ? passed == '\n' && next == '\r' : passed == '\r' && next == '\n';
            require(!pair || index + 2 * sign >= 0);
            return index + (pair ? 2 : 1) * sign;
        }
        return passed < 0x80 && next < 0x80
                ? index + sign
                : (int) asText(index).step(dir).offset();
    }

    /** As {@link Words#nextStop}. */
    int wordStop(int index, Dir dir) {
        int sign = dir == Dir.LEFT ? -1 : 1;
        int stop = Ending.isCrOrLf(beside(index, dir)) ? step(index, dir) : index;
        while (Words.classOf(beside(stop, dir)) == Words.CharClass.BLANK) {
            stop += sign;
        }
        Words.CharClass run = Words.classOf(beside(stop, dir));
        if (run == Words.CharClass.SYMBOL && Words.classOf(beside(stop + sign, dir)) == Words.CharClass.WORD) {
            run = Words.CharClass.WORD;
            stop += sign;
        }
        while (run != Words.CharClass.EDGE && Words.classOf(beside(stop, dir)) == run) {
            stop += sign;
        }
        for (int at = Math.max(-1, Math.min(index, stop) - 2); at < Math.max(index, stop) + 2; at++) {
            if (at(at) >= 0x80) {
                return (int) Words.nextStop(asText(index), dir).offset();
            }
        }
        return stop;
    }

    static void require(boolean condition) {
        if (!condition) {
            throw new Declined();
        }
    }

    private void write(int from, int to, byte[] inserted) {
        int end = from + inserted.length;
        // Declines an edit that could join a CR and an LF into one line ending.
        require(at(from - 1) != '\r' && (end == from || inserted[inserted.length - 1] != '\r'));
        require(size - to + end <= CAPACITY);
        if (from < roundsLine || hasEnding(bytes, from, to) || hasEnding(inserted, 0, inserted.length)) {
            roundsLine = -1;
        }
        System.arraycopy(bytes, to, bytes, end, size - to);
        System.arraycopy(inserted, 0, bytes, from, inserted.length);
        size += end - to;
    }

    private static boolean hasEnding(byte[] array, int from, int to) {
        for (int at = from; at < to; at++) {
            if (Ending.isCrOrLf(array[at])) {
                return true;
            }
        }
        return false;
    }

    private int beside(int index, Dir dir) {
        return at(dir == Dir.LEFT ? index - 1 : index);
    }

    /** For characters beyond ASCII: whole lines, from the first to the one after an index, with the cursor there. */
    private Text asText(int index) {
        require(before < 0 || before == '\n');
        int end = lineEnd(index);
        int last = end == index ? lineEnd(step(end, Dir.RIGHT)) : end;
        return Text.of(Arrays.copyOf(bytes, last)).at(index);
    }

    /** As {@link #at}, however far ahead, and without loading. */
    private int peek(long index) {
        return index < size ? bytes[(int) index] & 0xFF : source.at(sourceTo + index - size);
    }

    private void load() {
        int count = (int) Math.min(LOADED_AT_ONCE, source.length - sourceTo);
        require(size + count <= CAPACITY);
        System.arraycopy(source.bytes(sourceTo, sourceTo + count), 0, bytes, size, count);
        size += count;
        sourceTo += count;
    }

    /** Starts afresh at an index that no edit lies beyond. */
    private void moveOnTo(long index) {
        long offset = start() + index;
        before = peek(index - 1);
        handOver();
        sourceFrom = offset - shift;
        sourceTo = sourceFrom;
        size = 0;
    }

    /** Edits that touch are joined, as those of successive commands are. */
    private void handOver() {
        for (int part = 0; part < pending.size(); part++) {
            batcher.replaceJoining(sourceFrom + pending.from(part), sourceFrom + pending.to(part))
                    .append(pendingBytes, (int) pending.newFrom(part), (int) pending.newTo(part));
        }
        shift += pending.growth();
        pending = Delta.NONE;
    }
}
