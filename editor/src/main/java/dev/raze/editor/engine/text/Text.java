package dev.raze.editor.engine.text;

import dev.raze.raz.Difference;
import dev.raze.raz.Dir;
import dev.raze.raz.Form;
import dev.raze.raz.Raz;
import dev.raze.raz.Zipper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of bytes with a cursor: a zipper of lines, and a zipper of the characters of the cursor's line.
 * Steps and small edits at the cursor are O(1); jumps, slices and edits of any size are O(log n).
 *
 * <p>Offsets count bytes and line numbers count from 0. LF, CRLF and a lone CR each end a line, and what follows the
 * last ending is a line too, perhaps an empty one. Any thread may read a text.
 */
public final class Text {
    public static final Text EMPTY = new TextBuilder().build();

    /** How many bytes or lines the cursor walks. Beyond that a jump is quicker. */
    private static final int WALK = 64;

    /** Unfocusing pays for every move since the last focus, and each read unfocuses. So a long walk refocuses. */
    private static final int REFOCUS_LINES = 256;

    /** The cursor's line is on the right, as it was before any edit in {@link #chars}. */
    private final Zipper<Line> lines;

    private final Zipper<Byte> chars;

    /** The cursor's line, or null if it has been edited. */
    private final @Nullable Line unedited;

    private final Ending ending;
    private final long lineNumber;
    private final long lineStart;
    private final long offset;

    /** Counted from the end, so that an edit in the line leaves it as it is. */
    private final long bytesAfterLine;

    private final long lineCount;
    private final long length;

    /** The start of the line on the zipper's right. */
    private Text(Zipper<Line> lines, long lineNumber, long lineStart, long lineCount, long length) {
        Line line = lines.view(Dir.RIGHT);
        this.lines = lines;
        this.chars = line.chars.focus(0);
        this.unedited = line;
        this.ending = line.ending();
        this.lineNumber = lineNumber;
        this.lineStart = lineStart;
        this.offset = lineStart;
        this.bytesAfterLine = length - lineStart - line.chars.size();
        this.lineCount = lineCount;
        this.length = length;
    }

    /** Another place in the same line, or another version of it. */
    private Text(Text old, Zipper<Byte> chars, @Nullable Line unedited, long offset, long length) {
        this.lines = old.lines;
        this.chars = chars;
        this.unedited = unedited;
        this.ending = old.ending;
        this.lineNumber = old.lineNumber;
        this.lineStart = old.lineStart;
        this.offset = offset;
        this.bytesAfterLine = old.bytesAfterLine;
        this.lineCount = old.lineCount;
        this.length = length;
    }

    /** The string as {@link Utf8} encodes it, with its line endings as they are. */
    public static Text of(String string) {
        return of(Utf8.encode(string));
    }

    public static Text of(byte[] bytes) {
        if (bytes.length == 0) {
            return EMPTY;
        }
        boolean typed = bytes.length <= WALK && LineBreaks.afterLast(bytes, bytes.length) == 0;
        return typed ? ofShortLine(bytes) : new TextBuilder().append(bytes).build();
    }

    /** Nearly every keystroke makes one of these, so it does without a builder and a seek. */
    private static Text ofShortLine(byte[] bytes) {
        Line line = new Line(LeafSizes.STANDARD.chars().fromRuns(List.of(CharLeaf.of(bytes.clone()))), Ending.NONE);
        Form<Line> form = LeafSizes.STANDARD.lines();
        Raz<Line> only = form.fromRuns(List.of(form.packing().pack(List.of(line))));
        return new Text(only.focus(0), 0, 0, 1, bytes.length);
    }

    static Text focus(Lines lines, long offset) {
        return focus(lines, lines.startOfLineAt(offset)).inLine(offset);
    }

    private static Text focus(Lines lines, Lines.Start start) {
        Raz<Line> raz = lines.raz();
        return new Text(raz.focus(start.number()), start.number(), start.offset(), raz.size(), lines.length());
    }

    public long length() {
        return length;
    }

    public long lineCount() {
        return lineCount;
    }

    /** Where the cursor is. */
    public long offset() {
        return offset;
    }

    /** The number of the cursor's line. */
    public long lineNumber() {
        return lineNumber;
    }

    public long lineStart() {
        return lineStart;
    }

    /** The offset of the line's ending. */
    public long lineEnd() {
        return nextLineStart() - ending.length();
    }

    /** The offset after the line's ending. */
    public long nextLineStart() {
        return length - bytesAfterLine;
    }

    /** The cursor's line. */
    public Line line() {
        return unedited != null ? unedited : new Line(chars.unfocus(), ending);
    }

    /** All the lines, with no cursor. */
    public Raz<Line> lines() {
        return closedLines().unfocus();
    }

    /** This text with the cursor at an offset, from 0 to the length. */
    public Text at(long target) {
        Objects.checkFromToIndex(0, target, length);
        Text at = this;
        boolean near = target >= lineStart - WALK && target <= nextLineStart() + WALK;
        while (!at.lineHolds(target)) {
            if (!near) {
                return focus(unfocus(), target);
            }
            at = at.moveLines(target < at.lineStart ? Dir.LEFT : Dir.RIGHT, 1);
        }
        return at.inLine(target);
    }

    /** This text with the cursor at the start of a line. */
    public Text atLine(long number) {
        long distance = Math.abs(Objects.checkIndex(number, lineCount) - lineNumber);
        if (distance == 0) {
            return inLine(lineStart);
        }
        if (distance <= WALK) {
            return moveLines(number < lineNumber ? Dir.LEFT : Dir.RIGHT, distance);
        }
        Lines all = unfocus();
        return focus(all, all.startOfLine(number));
    }

    /** Whether any text lies on this side of the cursor. */
    public boolean has(Dir dir) {
        return dir == Dir.LEFT ? offset > 0 : offset < length;
    }

    /** The cursor one grapheme cluster or line ending further; at the text's end it stays. */
    public Text step(Dir dir) {
        if (!has(dir)) {
            return this;
        }
        if (dir == Dir.RIGHT) {
            return offset >= lineEnd()
                    ? moveLines(dir, 1)
                    : inLine(lineStart + cluster(offset).end());
        }
        if (offset == lineStart) {
            Text above = moveLines(dir, 1);
            return above.inLine(above.lineEnd());
        }
        return inLine(
                offset > lineEnd() ? lineEnd() : lineStart + cluster(offset - 1).start());
    }

    /** The first code point of the character beside the cursor: '\n' for any line ending, -1 if there is none. */
    public int peek(Dir dir) {
        long beside = dir == Dir.LEFT ? offset - 1 : offset;
        if (!has(dir)) {
            return -1;
        }
        return beside < lineStart || beside >= lineEnd()
                ? '\n'
                : cluster(beside).firstCodePoint();
    }

    /** The cursor at the start of the character or line ending that it is in, if it is inside one. */
    public Text snapped() {
        return inLine(
                offset >= lineEnd() ? lineEnd() : lineStart + cluster(offset).start());
    }

    /** This text with other bytes in place of a range, and the cursor after them. */
    public Text replace(long from, long to, Text inserted) {
        Objects.checkFromToIndex(from, to, length);
        Text at = at(from);
        boolean small = to - from <= WALK && inserted.length <= WALK && inserted.lineCount == 1;
        // An emptied line may let its LF join a CR above it, which only the general path handles.
        boolean empties = from == at.lineStart && to == at.lineEnd() && inserted.length == 0;
        if (small && to <= at.lineEnd() && !empties) {
            return at.editLine(to - from, inserted);
        }
        if (inserted.lineCount == 2 && to <= at.lineEnd()) {
            Raz<Line> halves = inserted.lines();
            if (halves.get(0).ending() != Ending.CR && !at.followsCr()) {
                return at.breakLine(to - from, halves.get(0).chars, halves.get(1).chars);
            }
        }
        Lines all = at.unfocus();
        Lines head = all.slice(0, from);
        head = inserted.length == 0 ? head : head.concat(inserted.unfocus());
        return focus(head.concat(all.slice(to, length)), from + inserted.length);
    }

    /** A range as a text of its own, which shares its storage with this one. */
    public Text slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        if (to - from == length) {
            return this;
        }
        return from == to ? EMPTY : focus(unfocus().slice(from, to), 0);
    }

    public Text concat(Text other) {
        return length == 0 ? other : replace(length, length, other);
    }

    /** The bytes of a range as they lie in memory, in order. */
    public Iterable<Chunk> chunks(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        return new Chunks(unfocus(), from, to);
    }

    /** Copies a range into an array. */
    public void read(long from, long to, byte[] target, int targetStart) {
        Objects.checkFromToIndex(from, to, length);
        Lines all = unfocus();
        for (long at = from; at < to; ) {
            CharLeaf window = all.windowAt(at);
            int count = (int) Math.min(window.size(), to - at);
            window.page().read(window.from(), count, target, targetStart + (int) (at - from));
            at += count;
        }
    }

    public byte[] bytes(long from, long to) {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        read(from, to, bytes, 0);
        return bytes;
    }

    /** A range, decoded by {@link Utf8}. */
    public String string(long from, long to) {
        boolean inLine = from >= lineStart && to <= nextLineStart();
        return inLine ? line().string(from - lineStart, to - lineStart) : Utf8.decode(bytes(from, to));
    }

    /** Goes through one buffer. Reading each page of a large text into its own would fill the heap, and so stall keys. */
    public void writeTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.min(length, 1 << 16)];
        for (long at = 0; at < length; at += buffer.length) {
            int count = (int) Math.min(buffer.length, length - at);
            read(at, at + count, buffer, 0);
            out.write(buffer, 0, count);
        }
    }

    /** Whether two texts hold the same bytes, wherever their cursors are. O(n) at worst. */
    public boolean sameBytes(Text other) {
        if (length != other.length) {
            return false;
        }
        Lines ours = unfocus();
        Lines theirs = other.unfocus();
        for (long at = 0; at < length; ) {
            CharLeaf one = ours.windowAt(at);
            CharLeaf two = theirs.windowAt(at);
            if (!one.startsLike(two)) {
                return false;
            }
            at += Math.min(one.size(), two.size());
        }
        return true;
    }

    /** How many bytes, up to a limit, start both texts alike. It skips what two versions share. */
    public long commonPrefix(Text other, long limit) {
        long most = Math.min(limit, Math.min(length, other.length));
        if (this == other) {
            return most;
        }
        Lines ours = unfocus().slice(0, most);
        Raz<Line> theirs = other.unfocus().slice(0, most).raz();
        List<Difference> changed = ours.raz().differences(theirs);
        if (changed.isEmpty()) {
            return most;
        }
        long line = changed.get(0).from();
        if (line == ours.raz().size() || line == theirs.size()) {
            return ours.startOfLine(line - 1).offset();
        }
        List<Difference> inLine = ours.raz().get(line).chars.differences(theirs.get(line).chars);
        return ours.startOfLine(line).offset()
                + (inLine.isEmpty() ? 0 : inLine.get(0).from());
    }

    /** The whole text. O(n), so not for a text of unknown length. */
    @Override
    public String toString() {
        return string(0, length);
    }

    Lines unfocus() {
        return new Lines(lines());
    }

    private Zipper<Line> closedLines() {
        return unedited != null ? lines : lines.replace(Dir.RIGHT, line());
    }

    private boolean lineHolds(long target) {
        return target >= lineStart && (target < nextLineStart() || ending == Ending.NONE);
    }

    private Text moveLines(Dir dir, long count) {
        Zipper<Line> moved = closedLines();
        long start = lineStart;
        for (long i = 0; i < count; i++) {
            long passed = moved.view(dir).chars.size();
            start += dir == Dir.LEFT ? -passed : passed;
            moved = moved.move(dir);
        }
        long number = lineNumber + (dir == Dir.LEFT ? -count : count);
        if (number / REFOCUS_LINES != lineNumber / REFOCUS_LINES) {
            moved = moved.unfocus().focus(number);
        }
        return new Text(moved, number, start, lineCount, length);
    }

    private Text inLine(long target) {
        long distance = Math.abs(target - offset);
        if (distance == 0) {
            return this;
        }
        Zipper<Byte> moved = distance <= WALK
                ? chars.move(target < offset ? Dir.LEFT : Dir.RIGHT, distance)
                : line().chars.focus(target - lineStart);
        return new Text(this, moved, unedited, target, length);
    }

    private Text editLine(long removed, Text inserted) {
        Zipper<Byte> edited = chars;
        for (long i = 0; i < removed; i++) {
            edited = edited.remove(Dir.RIGHT);
        }
        Raz<Byte> added = inserted.line().chars;
        for (long i = 0; i < added.size(); i++) {
            edited = edited.insert(Dir.LEFT, added.get(i));
        }
        return new Text(this, edited, null, offset + inserted.length, length - removed + inserted.length);
    }

    /** What Enter does, in one edit of the lines. It refocuses, so that many of them leave no long way to unfocus. */
    private Text breakLine(long removed, Raz<Byte> upperEnd, Raz<Byte> lowerStart) {
        Raz<Byte> old = line().chars;
        long cut = offset - lineStart;
        Line upper = Line.of(old.slice(0, cut).concat(upperEnd));
        Line lower = Line.of(lowerStart.concat(old.slice(cut + removed, old.size())));
        Raz<Line> all = lines.replace(Dir.RIGHT, lower).insert(Dir.LEFT, upper).unfocus();
        long start = lineStart + upper.chars.size();
        long newLength = start + lower.chars.size() + bytesAfterLine;
        return new Text(all.focus(lineNumber + 1), lineNumber + 1, start, lineCount + 1, newLength)
                .inLine(start + lowerStart.size());
    }

    /** Whether an LF at the cursor would join a lone CR. */
    private boolean followsCr() {
        return offset == lineStart
                && lines.has(Dir.LEFT)
                && lines.view(Dir.LEFT).ending() == Ending.CR;
    }

    private Clusters cluster(long position) {
        LineBytes bytes = LineBytes.around(chars, offset - lineStart, lineEnd() - lineStart);
        return Clusters.holding(bytes, position - lineStart);
    }
}
