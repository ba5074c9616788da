package dev.raze.editor.scripts.command;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Syntax;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.CharBoundary;
import dev.raze.editor.engine.text.Text;
import dev.raze.raz.Dir;

/** One command's way through a text. It carries the zipper from place to place, and reports progress as it goes. */
public final class TextCursor {
    private static final int MOVES_PER_REPORT = 256;

    /** Up to this many characters, stepping is quicker than counting a line's. */
    private static final int STEPPED = 16;

    private final Progress progress;
    private final int tabWidth;
    private final SyntaxIndex index;
    private Text at;
    private long moves;

    public TextCursor(State state, Context context) {
        this(state, context.progress());
    }

    public TextCursor(State state, Progress progress) {
        this.progress = progress;
        tabWidth = state.conventions().tabWidth();
        index = state.conventions().syntax();
        at = state.text();
    }

    public Text here() {
        return at;
    }

    /** Counts a small piece of work at an offset. Every move does. */
    public void tick(long offset) {
        if (++moves % MOVES_PER_REPORT == 0) {
            progress.report(offset, at.length());
        }
    }

    public Text to(long offset) {
        return moveTo(at.at(offset));
    }

    public Text toLine(long number) {
        return moveTo(at.atLine(number));
    }

    public Text toEnd(Dir dir) {
        return to(dir == Dir.LEFT ? 0 : at.length());
    }

    /** The place in a line that is at a screen column, or the line's end. */
    public Text toColumn(long number, long column) {
        Text line = toLine(number);
        return to(line.lineStart() + line.line().spotAtColumn(column, tabWidth).offset());
    }

    public CharBoundary spot(long offset) {
        Text place = to(offset);
        return place.line().spotAtOffset(offset - place.lineStart(), tabWidth);
    }

    public long lineCount() {
        return at.lineCount();
    }

    public Syntax syntax() {
        return index.of(at, progress);
    }

    public int tabWidth() {
        return tabWidth;
    }

    /** Whether {@code steps} steps are sure to reach the text's end, since each passes at least a byte. */
    public boolean runsOut(long offset, Dir dir, long steps) {
        return steps >= (dir == Dir.LEFT ? offset : at.length() - offset);
    }

    /** The offset {@code count} characters away, or the text's end. */
    public long pastCharacters(long offset, Dir dir, long count) {
        if (runsOut(offset, dir, count)) {
            return toEnd(dir).offset();
        }
        to(offset);
        long left = count;
        while (left > 0 && at.has(dir)) {
            if (left > STEPPED) {
                left -= passInLine(dir, left - 1);
            }
            moveTo(at.step(dir));
            left--;
        }
        return at.offset();
    }

    /** Passes up to {@code most} characters without leaving the line, and says how many it passed. */
    private long passInLine(Dir dir, long most) {
        long index = spot(at.offset()).index();
        CharBoundary target =
                at.line().spotAtIndex(dir == Dir.LEFT ? Math.max(0, index - most) : index + most, tabWidth);
        to(at.lineStart() + target.offset());
        return Math.abs(target.index() - index);
    }

    private Text moveTo(Text place) {
        at = place;
        tick(at.offset());
        return at;
    }
}
