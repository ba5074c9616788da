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
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of bytes with a cursor: a zipper of lines, and a zipper of the characters of the cursor's line.
 * Steps, reads and small edits near the cursor are O(1); jumps, slices and edits of any size are O(log n).
 *
 * <p>Offsets count bytes and line numbers count from 0. LF, CRLF and a lone CR each end a line, and what follows the
 * last ending is a line too, perhaps an empty one. Any thread may read a text.
 */
public final class Text {
    public static final Text EMPTY = new TextBuilder().build();

    /** How many bytes or lines the cursor walks. Beyond that a jump is quicker. */
    private static final int WALK = 64;

    /** Within this many bytes of the cursor's line, going from line to line is quicker than unfocusing. */
    private static final int NEAR = 512;

    /** Unfocusing pays for every line passed or added since the last focus. So after this many, the text refocuses. */
    private static final int REFOCUS_LINES = 256;

    // A class, since a lambda would have to be linked before the first frame.
    private static final IntPredicate ANY = new IntPredicate() {
        @Override
        public boolean test(int value) {
            return true;
        }
    };

    /** The cursor's line is on the right, as it was before any edit in {@link #chars}. */
    private final Zipper<Line> lines;

    private final Zipper<Byte> chars;

    /** The cursor's line, or null if only {@link #chars} has it. */
    private final @Nullable Line line;

    private final boolean isLineEdited;
    private final short linesSinceFocus;

    private final Ending ending;
    private final long lineNumber;
    private final long lineStart;
    private final long offset;

    /** Counted from the end, so that an edit in the line leaves it as it is. */
    private final long bytesAfterLine;

    private final long lineCount;
    private final long length;

    /** The start of the line on the zipper's right. */
    private Text(
            Zipper<Line> lines, long linesSinceFocus, long lineNumber, long lineStart, long lineCount, long length) {
        boolean refocuses = linesSinceFocus > REFOCUS_LINES;
        this.lines = refocuses ? lines.unfocus().focus(lineNumber) : lines;
        this.linesSinceFocus = (short) (refocuses ? 0 : linesSinceFocus);
        this.line = lines.view(Dir.RIGHT);
        this.chars = line.chars().focus(0);
        this.isLineEdited = false;
        this.ending = line.ending();
        this.lineNumber = lineNumber;
        this.lineStart = lineStart;
        this.offset = lineStart;
        this.bytesAfterLine = length - lineStart - line.size();
        this.lineCount = lineCount;
        this.length = length;
    }

    /** Another place in the same line, or another version of it. */
    private Text(Text old, Zipper<Byte> chars, @Nullable Line line, boolean isLineEdited, long offset, long length) {
        this.lines = old.lines;
        this.chars = chars;
        this.line = line;
        this.isLineEdited = isLineEdited;
        this.linesSinceFocus = old.linesSinceFocus;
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
        return bytes.length <= NEAR
                ? ofShort(bytes.clone())
                : new TextBuilder().append(bytes).build();
    }

    /** Nearly every keystroke makes one of these, so it does without a builder and a seek. It keeps the array. */
    private static Text ofShort(byte[] bytes) {
        List<Line> all = Line.split(LeafSizes.STANDARD.chars(), bytes);
        Form<Line> form = LeafSizes.STANDARD.lines();
        return new Text(form.fromRuns(List.of(form.packing().pack(all))).focus(0), 0, 0, 0, all.size(), bytes.length);
    }

    static Text focus(Lines lines, long offset) {
        return focus(lines, lines.startOfLineAt(offset)).inLine(offset);
    }

    private static Text focus(Lines lines, Lines.Start start) {
        Raz<Line> raz = lines.raz();
        return new Text(raz.focus(start.number()), 0, start.number(), start.offset(), raz.size(), lines.length());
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
        return line != null ? line : new Line(chars.unfocus(), ending);
    }

    /** All the lines, with no cursor. */
    public Raz<Line> lines() {
        return closedLines().unfocus();
    }

    /** This text with the cursor at an offset, from 0 to the length. */
    public Text at(long target) {
        Objects.checkFromToIndex(0, target, length);
        if (lineHolds(target)) {
            return inLine(target);
        }
        return isNear(target, target) ? walkTo(target) : focus(unfocus(), target);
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
                    : inLine(
                            asciiRun(dir, 1, ANY) > 0
                                    ? offset + 1
                                    : lineStart + cluster(offset).end());
        }
        if (offset == lineStart) {
            Text above = moveLines(dir, 1);
            return above.inLine(above.lineEnd());
        }
        return inLine(
                offset > lineEnd()
                        ? lineEnd()
                        : asciiRun(dir, 1, ANY) > 0
                                ? offset - 1
                                : lineStart + cluster(offset - 1).start());
    }

    /** The first code point of the character beside the cursor: '\n' for any line ending, -1 if there is none. */
    public int peek(Dir dir) {
        long beside = dir == Dir.LEFT ? offset - 1 : offset;
        if (!has(dir)) {
            return -1;
        }
        if (beside < lineStart || beside >= lineEnd()) {
            return '\n';
        }
        return asciiRun(dir, 1, ANY) > 0 ? chars.view(dir) : cluster(beside).firstCodePoint();
    }

    /**
     * The cursor past at most {@code most} of the line's characters that pass a test, at one byte each. It may stop
     * short, as it does at anything beyond ASCII, so a caller goes on by {@link #step}.
     */
    public Text skipAscii(Dir dir, int most, IntPredicate test) {
        int passed = asciiRun(dir, most, test);
        return inLine(dir == Dir.LEFT ? offset - passed : offset + passed);
    }

    /** The cursor at the start of the character or line ending that it is in, if it is inside one. */
    public Text snapped() {
        return inLine(
                offset >= lineEnd() ? lineEnd() : lineStart + cluster(offset).start());
    }

    /** This text with other bytes in place of a range, and the cursor after them. */
    public Text replace(long from, long to, Text inserted) {
        Objects.checkFromToIndex(from, to, length);
        Text at = lineHolds(from) ? this : at(from);
        // An emptied line may let its LF join a CR above it, which only the general path handles.
        boolean mayJoin = from == at.lineStart && at.followsCr();
        int most = LeafSizes.shortLength(at.charForm());
        long lineAfter = at.nextLineStart() - at.lineStart - (to - from) + inserted.length;
        if (inserted.lineCount == 1 && to <= at.lineEnd() && lineAfter > 0 && !mayJoin) {
            if (lineAfter <= most) {
                return at.copyLine(from, to, inserted);
            }
            if (to - from <= WALK && inserted.length <= WALK) {
                return at.inLine(from).editLine(to - from, inserted);
            }
        }
        if (!mayJoin && inserted.length <= most && to - at.lineStart <= most) {
            Text last = at.at(to);
            if (last.nextLineStart() - to <= most) {
                return at.copyLines(from, to, last, inserted);
            }
        }
        if (inserted.lineCount == 2 && to <= at.lineEnd()) {
            Raz<Line> halves = inserted.lines();
            if (halves.get(0).ending() != Ending.CR && !mayJoin) {
                return at.inLine(from)
                        .breakLine(
                                to - from, halves.get(0).chars(), halves.get(1).chars());
            }
        }
        Lines all = at.unfocus();
        Lines head = all.slice(0, from);
        head = inserted.length == 0 ? head : head.concat(inserted.unfocus());
        return focus(head.concat(all.slice(to, length)), from + inserted.length);
    }

    /** A range as a text of its own. Unless it is short, it shares its storage with this one. */
    public Text slice(long from, long to) {
        Objects.checkFromToIndex(from, to, length);
        if (to - from == length) {
            return this;
        }
        if (from == to) {
            return EMPTY;
        }
        return to - from <= LeafSizes.shortLength(charForm())
                ? ofShort(bytes(from, to))
                : focus(unfocus().slice(from, to), 0);
    }

    /**
     * The same text and cursor, with a range copied into new pages. An edited line takes a few objects, where a line in a
     * page takes none.
     */
    public Text repacked(long from, long to) {
        return replace(from, to, new TextBuilder(length).append(bytes(from, to)).build())
                .at(offset);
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
        if (!isNear(from, to)) {
            unfocus().read(from, to, target, targetStart);
            return;
        }
        line().read(lineStart, from, to, target, targetStart);
        Zipper<Line> above = lines;
        for (long start = lineStart; start > from; ) {
            above = above.move(Dir.LEFT);
            Line passed = above.view(Dir.RIGHT);
            start -= passed.size();
            passed.read(start, from, to, target, targetStart);
        }
        Zipper<Line> below = lines;
        for (long start = nextLineStart(); start < to; ) {
            below = below.move(Dir.RIGHT);
            Line passed = below.view(Dir.RIGHT);
            passed.read(start, from, to, target, targetStart);
            start += passed.size();
        }
    }

    public byte[] bytes(long from, long to) {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        read(from, to, bytes, 0);
        return bytes;
    }

    /** A range, decoded by {@link Utf8}. */
    public String string(long from, long to) {
        return Utf8.decode(bytes(from, to));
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
        List<Difference> inLine =
                ours.raz().get(line).chars().differences(theirs.get(line).chars());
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
        return isLineEdited ? lines.replace(Dir.RIGHT, line()) : lines;
    }

    private Form<Byte> charForm() {
        return (line != null ? line : lines.view(Dir.RIGHT)).form;
    }

    boolean isNear(long from, long to) {
        return from >= lineStart - NEAR && to <= nextLineStart() + NEAR;
    }

    /** To an offset in another line. */
    private Text walkTo(long target) {
        Zipper<Line> moved = closedLines();
        long number = lineNumber;
        long start = lineStart;
        for (; start > target; number--) {
            moved = moved.move(Dir.LEFT);
            start -= moved.view(Dir.RIGHT).size();
        }
        for (long end = nextLineStart(); end <= target && number < lineCount - 1; number++) {
            moved = moved.move(Dir.RIGHT);
            start = end;
            end += moved.view(Dir.RIGHT).size();
        }
        return onLine(moved, number, start).inLine(target);
    }

    private Text onLine(Zipper<Line> moved, long number, long start) {
        return new Text(moved, linesSinceFocus + Math.abs(number - lineNumber), number, start, lineCount, length);
    }

    private boolean lineHolds(long target) {
        return target >= lineStart && (target < nextLineStart() || ending == Ending.NONE);
    }

    private Text moveLines(Dir dir, long count) {
        Zipper<Line> moved = closedLines();
        long start = lineStart;
        for (long i = 0; i < count; i++) {
            long passed = moved.view(dir).size();
            start += dir == Dir.LEFT ? -passed : passed;
            moved = moved.move(dir);
        }
        return onLine(moved, lineNumber + (dir == Dir.LEFT ? -count : count), start);
    }

    private Text inLine(long target) {
        long distance = Math.abs(target - offset);
        if (distance == 0) {
            return this;
        }
        Zipper<Byte> moved = distance <= WALK
                ? chars.move(target < offset ? Dir.LEFT : Dir.RIGHT, distance)
                : line().chars().focus(target - lineStart);
        return new Text(this, moved, line, isLineEdited, target, length);
    }

    /** An edit within the cursor's line, which is short afterwards. */
    private Text copyLine(long from, long to, Text inserted) {
        byte[] bytes = spliced(from, to, nextLineStart(), inserted);
        Line copy = new Line(charForm(), CharLeaf.of(bytes), ending);
        long cursor = from + inserted.length;
        return new Text(
                this,
                copy.chars().focus(cursor - lineStart),
                copy,
                true,
                cursor,
                lineStart + bytes.length + bytesAfterLine);
    }

    /** An edit from the cursor's line to that of {@code last}, where all the lines are short. */
    private Text copyLines(long from, long to, Text last, Text inserted) {
        List<Line> copies = Line.split(charForm(), spliced(from, to, last.nextLineStart(), inserted));
        int added = last.ending == Ending.NONE ? copies.size() : copies.size() - 1;
        long removed = last.lineNumber - lineNumber + 1;
        Zipper<Line> edited = lines;
        for (long i = 1; i < removed; i++) {
            edited = edited.remove(Dir.RIGHT);
        }
        edited = edited.replace(Dir.RIGHT, copies.get(added - 1));
        for (int i = added - 2; i >= 0; i--) {
            edited = edited.insert(Dir.RIGHT, copies.get(i));
        }
        long newLength = length - (to - from) + inserted.length;
        return new Text(
                        edited,
                        linesSinceFocus + added + removed,
                        lineNumber,
                        lineStart,
                        lineCount - removed + added,
                        newLength)
                .at(from + inserted.length);
    }

    /** The bytes from the line's start to {@code end}, with a text in place of a range. */
    private byte[] spliced(long from, long to, long end, Text inserted) {
        int kept = (int) (from - lineStart);
        int rest = kept + (int) inserted.length;
        byte[] bytes = new byte[rest + (int) (end - to)];
        read(lineStart, from, bytes, 0);
        inserted.read(0, inserted.length, bytes, kept);
        read(to, end, bytes, rest);
        return bytes;
    }

    private Text editLine(long removed, Text inserted) {
        Zipper<Byte> edited = chars;
        for (long i = 0; i < removed; i++) {
            edited = edited.remove(Dir.RIGHT);
        }
        Raz<Byte> added = inserted.line().chars();
        for (long i = 0; i < added.size(); i++) {
            edited = edited.insert(Dir.LEFT, added.get(i));
        }
        return new Text(this, edited, null, true, offset + inserted.length, length - removed + inserted.length);
    }

    /** What Enter does, in one edit of the lines. It refocuses, so that many of them leave no long way to unfocus. */
    private Text breakLine(long removed, Raz<Byte> upperEnd, Raz<Byte> lowerStart) {
        Raz<Byte> old = line().chars();
        long cut = offset - lineStart;
        Line upper = Line.of(old.slice(0, cut).concat(upperEnd));
        Line lower = Line.of(lowerStart.concat(old.slice(cut + removed, old.size())));
        Raz<Line> all = lines.replace(Dir.RIGHT, lower).insert(Dir.LEFT, upper).unfocus();
        long start = lineStart + upper.size();
        long newLength = start + lower.size() + bytesAfterLine;
        return new Text(all.focus(lineNumber + 1), 0, lineNumber + 1, start, lineCount + 1, newLength)
                .inLine(start + lowerStart.size());
    }

    /** Whether an LF at the line's start would join a lone CR. */
    private boolean followsCr() {
        return lines.has(Dir.LEFT) && lines.view(Dir.LEFT).ending() == Ending.CR;
    }

    private int asciiRun(Dir dir, int most, IntPredicate test) {
        return line == null ? 0 : line.asciiRun(offset - lineStart, dir, most, test);
    }

    private Clusters cluster(long position) {
        LineBytes bytes = LineBytes.around(chars, offset - lineStart, lineEnd() - lineStart);
        return Clusters.holding(bytes, position - lineStart);
    }
}
