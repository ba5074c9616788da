package dev.raze.editor.features.git;

import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.Hunk;
import dev.raze.editor.engine.diff.LineChanges;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.git.Git;
import dev.raze.editor.storage.git.GitIndex;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;

/**
 * Stages or unstages part of a buffer, saved or not. It compares texts in the form that git stores, so that filters and
 * conversions apply just as in {@code git add}.
 */
final class LineStager {
    private final GitIndex index;
    private final String name;
    private final Text text;
    private final Selections selections;
    private final GitIndex.StoredFile staged;
    private final Text cleaned;

    LineStager(Git git, FileSnapshot file, Selections selections, Progress progress) {
        index = new GitIndex(git, progress);
        name = file.nameIn(git);
        text = file.text();
        this.selections = selections;
        if (name.startsWith(".git/")) {
            throw new Failure(name + " is one of git's own files");
        }
        if (text.length() > CommitReading.MOST_BYTES) {
            throw new Failure(
                    name + " has over " + (CommitReading.MOST_BYTES >> 20) + " MB; stage it whole in git-changes");
        }
        GitIndex.StoredFile found = index.staged(name);
        staged = found != null ? found : index.emptyFile(name);
        cleaned = index.cleaned(name, file.bytes(progress), staged.bytes());
        if (cleaned.lineCount() != text.lineCount()
                || !isText(cleaned)
                || !isText(staged.bytes())
                || !staged.mode().startsWith("100")) {
            throw new Failure("git does not store " + name + " as lines of text; stage it whole in git-changes");
        }
    }

    void stage() {
        List<Hunk> hunks = compare(staged.bytes(), cleaned).hunks();
        Text mixed = LineMixer.mix(staged.bytes(), cleaned, hunks, chosen(hunks, line -> line));
        if (mixed.sameBytes(staged.bytes())) {
            throw new Failure("there is no unstaged change here");
        }
        index.put(name, new GitIndex.StoredFile(staged.mode(), mixed));
    }

    void unstage() {
        GitIndex.StoredFile committed = index.committed(name);
        Text old = committed == null ? Text.EMPTY : committed.bytes();
        List<Hunk> hunks = compare(old, staged.bytes()).hunks();
        LongPredicate chosen = chosen(hunks, compare(cleaned, staged.bytes())::lineNow);
        Text mixed = LineMixer.mix(old, staged.bytes(), hunks, chosen.negate());
        if (mixed.sameBytes(staged.bytes())) {
            throw new Failure("there is no staged change here");
        }
        index.put(
                name, committed == null && mixed.length() == 0 ? null : new GitIndex.StoredFile(staged.mode(), mixed));
    }

    /** The lines that the selections mean, in the newer text of the hunks. The function leads there from the buffer. */
    private LongPredicate chosen(List<Hunk> hunks, LongUnaryOperator lineThere) {
        BitSet lines = new BitSet();
        for (Selection selection : selections.all()) {
            long first = lineThere.applyAsLong(text.at(selection.from()).lineNumber());
            if (selection.isEmpty()) {
                int below =
                        BinarySearch.first(hunks.size(), hunk -> hunks.get(hunk).newFrom() > first);
                Hunk hunk = below == 0 ? null : hunks.get(below - 1);
                long end = hunk == null ? 0 : Math.max(hunk.newTo(), hunk.newFrom() + 1);
                if (hunk != null && first < end) {
                    lines.set((int) hunk.newFrom(), (int) end);
                }
            } else {
                Text end = text.at(selection.to());
                // The empty line after the last ending bears the mark of lines removed at the end.
                boolean holdsEndLine = end.offset() > end.lineStart() || end.offset() == text.length();
                long last = lineThere.applyAsLong(end.lineNumber() - (holdsEndLine ? 0 : 1));
                lines.set((int) first, (int) last + 1);
            }
        }
        return line -> lines.get((int) line);
    }

    private LineChanges compare(Text old, Text now) {
        return CommitReading.compare(old, now, index.progress());
    }

    private static boolean isText(Text stored) {
        return !CommittedText.isLfsPointer(stored) && stored.toString().indexOf(0) < 0;
    }
}
