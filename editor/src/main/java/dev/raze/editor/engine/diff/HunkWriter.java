package dev.raze.editor.engine.diff;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import java.util.ArrayDeque;
import java.util.Deque;

/** Lays out a stream of kept, removed and added lines as the hunks of a unified diff. */
final class HunkWriter {
    static final int CONTEXT = 3;

    interface Source {
        /** Writes one line, and says whether it has a line ending. */
        boolean writeTo(TextBuilder out);
    }

    private final TextBuilder out;

    /** The last kept lines, which are not yet in any hunk. */
    private final Deque<Source> kept = new ArrayDeque<>();

    private TextBuilder body = new TextBuilder();

    /** Held back, so that a run of changed lines shows all its old ones first. */
    private TextBuilder added = new TextBuilder();

    private long oldBefore;
    private long newBefore;
    private long oldCount;
    private long newCount;

    HunkWriter(TextBuilder out) {
        this.out = out;
    }

    void keep(Source line) {
        kept.add(line);
        if (isOpen() && kept.size() > 2 * CONTEXT) {
            close();
        }
        while (!isOpen() && kept.size() > CONTEXT) {
            kept.remove();
            oldBefore++;
            newBefore++;
        }
    }

    void remove(Source line) {
        writeKept(kept.size());
        write(body, "-", line);
        oldCount++;
    }

    void add(Source line) {
        writeKept(kept.size());
        write(added, "+", line);
        newCount++;
    }

    /** Passes over lines that no hunk shows. They count from 0. */
    void skipTo(long oldLine, long newLine) {
        close();
        kept.clear();
        oldBefore = oldLine;
        newBefore = newLine;
    }

    /** Ends the open hunk, if there is one. */
    void close() {
        if (isOpen()) {
            writeAdded();
            writeKept(Math.min(CONTEXT, kept.size()));
            out.append("@@ -" + range(oldBefore, oldCount) + " +" + range(newBefore, newCount) + " @@\n");
            append(out, body.build());
            body = new TextBuilder();
            oldBefore += oldCount;
            newBefore += newCount;
            oldCount = 0;
            newCount = 0;
        }
    }

    private boolean isOpen() {
        return oldCount + newCount > 0;
    }

    private void writeKept(int count) {
        for (int i = 0; i < count; i++) {
            writeAdded();
            write(body, " ", kept.remove());
            oldCount++;
            newCount++;
        }
    }

    private void writeAdded() {
        if (added.length() > 0) {
            append(body, added.build());
            added = new TextBuilder();
        }
    }

    private static void write(TextBuilder to, String sign, Source line) {
        if (!line.writeTo(to.append(sign))) {
            to.append("\n\\ No newline at end of file\n");
        }
    }

    private static void append(TextBuilder to, Text text) {
        to.append(text, 0, text.length());
    }

    private static String range(long before, long count) {
        return count == 1 ? Long.toString(before + 1) : (count == 0 ? before : before + 1) + "," + count;
    }
}
