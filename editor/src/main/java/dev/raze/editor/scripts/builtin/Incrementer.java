package dev.raze.editor.scripts.builtin;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Refusal;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.SlidingReader;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.LineEdits;
import dev.raze.editor.scripts.command.State;
import dev.raze.raz.Dir;
import java.math.BigInteger;

/** Adds to whole numbers of any length. One that is written with leading zeros keeps its width. */
final class Incrementer {
    private static final int MOST_DIGITS = 10_000;

    private final LineEdits edits;
    private final SlidingReader reader;
    private final BigInteger amount;
    /** Where the last number ended, so that two cursors in one number change it once. */
    private long done;

    /** Whether two numbers were changed that only a point or a comma parts, as in 1.5. */
    private boolean splitNumber;

    private Incrementer(LineEdits edits, long amount) {
        this.edits = edits;
        this.reader = edits.reader;
        this.amount = BigInteger.valueOf(amount);
    }

    static State increment(State state, Args args, Context context) {
        Incrementer incrementer = new Incrementer(new LineEdits(state, context), args.count());
        Selections selections = state.selections();
        boolean bare = selections.kind() == Selections.Kind.CURSORS;
        for (Selection selection : selections.all()) {
            incrementer.addIn(selection.isEmpty() && bare ? incrementer.numberAt(selection.head()) : selection);
        }
        if (incrementer.done == 0 && (bare || selections.hasText())) {
            throw new Failure("there is no number " + (selections.hasText() ? "in the selection" : "at the cursor"));
        }
        if (incrementer.splitNumber) {
            context.warnOfText(
                    "a number such as 1.5 or 1,000 was changed in each of its parts; select the part to change");
        }
        return state.apply(incrementer.edits.change());
    }

    private Selection numberAt(long cursor) {
        long from = !isDigit(cursor - 1) && isSign(cursor) ? cursor + 1 : cursor;
        long to = digitsEnd(from, reader.length);
        while (isDigit(from - 1)) {
            from--;
        }
        return Selection.of(from < to && isSign(from - 1) ? from - 1 : from, to);
    }

    private void addIn(Selection range) {
        for (long at = Math.max(done, range.from()); at < range.to(); at++) {
            edits.textCursor.tick(at);
            if (isDigit(at)) {
                splitNumber |= done > range.from() && at == done + 1 && ".,".indexOf(reader.at(done)) >= 0;
                done = digitsEnd(at, range.to());
                // A hyphen that a selection starts with was chosen as part of the number.
                boolean signed =
                        at == range.from() + 1 ? reader.at(at - 1) == '-' : at > range.from() && isSign(at - 1);
                add(signed ? at - 1 : at, at, done);
                at = done;
            }
        }
    }

    private void add(long from, long digitsFrom, long to) {
        if (to - digitsFrom > MOST_DIGITS) {
            throw new Refusal("a number has more than " + MOST_DIGITS + " digits");
        }
        String old = reader.string(from, to);
        BigInteger sum = new BigInteger(old).add(amount);
        String digits = sum.abs().toString();
        int zeros = reader.at(digitsFrom) == '0' ? Math.max(0, (int) (to - digitsFrom) - digits.length()) : 0;
        if (amount.signum() != 0) {
            edits.replace(from, to, (sum.signum() < 0 ? "-" : "") + "0".repeat(zeros) + digits);
        }
    }

    private long digitsEnd(long from, long limit) {
        long at = from;
        while (at < limit && isDigit(at)) {
            at++;
        }
        return at;
    }

    /** The hyphen in 2024-05 or item-3 is no minus sign. */
    private boolean isSign(long at) {
        if (reader.at(at) != '-' || !isDigit(at + 1)) {
            return false;
        }
        int before = edits.textCursor.to(at).peek(Dir.LEFT);
        return !Character.isLetterOrDigit(before) && before != '_' && before != '-';
    }

    private boolean isDigit(long at) {
        return reader.at(at) >= '0' && reader.at(at) <= '9';
    }
}
