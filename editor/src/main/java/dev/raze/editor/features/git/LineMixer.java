package dev.raze.editor.features.git;

import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.List;
import java.util.function.LongPredicate;

/** Makes a text between two versions, with only some of the changes from the old to the new. */
final class LineMixer {
    private final TextBuilder out = new TextBuilder();
    private final Text old;
    private final Text now;
    private boolean lacksEnding;

    private LineMixer(Text old, Text now) {
        this.old = old;
        this.now = now;
    }

    /**
     * The test is asked about lines of the new text. Within a hunk the lines are paired in order. Old lines that are
     * left over go with its last new line, or with the line that bears its mark if it has none.
     */
    static Text mix(Text old, Text now, List<Hunk> hunks, LongPredicate takes) {
        LineMixer mixer = new LineMixer(old, now);
        long done = 0;
        for (Hunk hunk : hunks) {
            mixer.add(old, done, hunk.from());
            mixer.add(hunk, takes);
            done = hunk.to();
        }
        mixer.add(old, done, old.lineCount());
        return mixer.out.build();
    }

    private void add(Hunk hunk, LongPredicate takes) {
        long line = hunk.from();
        for (long newLine = hunk.newFrom(); newLine < hunk.newTo(); newLine++) {
            long next = Math.min(line + 1, hunk.to());
            if (takes.test(newLine)) {
                add(now, newLine, newLine + 1);
            } else {
                add(old, line, next);
            }
            line = next;
        }
        if (!takes.test(Math.max(hunk.newFrom(), hunk.newTo() - 1))) {
            add(old, line, hunk.to());
        }
    }

    private void add(Text text, long from, long to) {
        long start = startOf(text, from);
        long end = startOf(text, to);
        if (start < end) {
            // What was a last line without an ending must not run into the next.
            if (lacksEnding) {
                out.append(now.atLine(0).line().ending() == Ending.CRLF ? "\r\n" : "\n");
            }
            out.append(text, start, end);
            lacksEnding = text.atLine(to - 1).line().ending() == Ending.NONE
                    && text.at(end).lineStart() < end;
        }
    }

    private static long startOf(Text text, long line) {
        return line == text.lineCount() ? text.length() : text.atLine(line).offset();
    }
}
