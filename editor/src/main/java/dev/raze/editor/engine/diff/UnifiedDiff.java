package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.List;

/** Writes hunks as a unified diff, for reading: the lines are as the buffer has them. */
final class UnifiedDiff {
    private static final int CONTEXT = 3;

    private final Text saved;
    private final Text now;
    private final Progress progress;
    private final TextBuilder out = new TextBuilder();

    UnifiedDiff(Text saved, Text now, Progress progress) {
        this.saved = saved;
        this.now = now;
        this.progress = progress;
    }

    Text of(String name, String older, List<Hunk> hunks) {
        if (!hunks.isEmpty()) {
            String oneLine = name.replace("\n", "\\n").replace("\r", "\\r");
            out.append("--- " + oneLine + "\t(" + older + ")\n+++ " + oneLine + "\t(now)\n");
        }
        int first = 0;
        for (int end = 1; end <= hunks.size(); end++) {
            if (end == hunks.size()
                    || hunks.get(end).from() - hunks.get(end - 1).to() > 2 * CONTEXT) {
                writeGroup(hunks.subList(first, end));
                first = end;
            }
        }
        return out.build();
    }

    /** Hunks so close that they share their context. */
    private void writeGroup(List<Hunk> group) {
        Hunk first = group.get(0);
        Hunk last = group.get(group.size() - 1);
        long above = Math.min(CONTEXT, first.from());
        long below = Math.min(CONTEXT, LineChanges.countOf(saved) - last.to());
        out.append("@@ -" + range(first.from() - above, last.to() + below) + " +"
                + range(first.newFrom() - above, last.newTo() + below) + " @@\n");
        long done = first.from() - above;
        for (Hunk hunk : group) {
            write(" ", saved, done, hunk.from());
            write("-", saved, hunk.from(), hunk.to());
            write("+", now, hunk.newFrom(), hunk.newTo());
            done = hunk.to();
        }
        write(" ", saved, done, done + below);
    }

    private void write(String sign, Text text, long from, long to) {
        Text at = text;
        for (long line = from; line < to; line++) {
            progress.report(line, text.lineCount());
            at = at.atLine(line);
            out.append(sign).append(text, at.lineStart(), at.nextLineStart());
            if (at.line().ending() == Ending.NONE) {
                out.append("\n\\ No newline at end of file\n");
            }
        }
    }

    private static String range(long from, long to) {
        return (from == to ? from : from + 1) + "," + (to - from);
    }
}
