package dev.raze.editor.features.compare;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.RangeSet.Range;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.diff.Alignment;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.compare.Stretch.Equal;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.LineHider;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.buffer.Preview;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Overlay;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Two buffers in two panes: how their lines align after each edit, and which equal ones are folded. */
final class ComparedPair {
    /** Texts up to this size are compared whole after each pause, which may align them better than the edits did. */
    private static final long MOST_BYTES_TO_RENEW = 4 << 20;

    private static final long PAUSE_MILLIS = 150;

    final ComparedSide left;
    final ComparedSide right;

    private final Editor editor;
    private final LatestJob job;

    /** Seen from the left. */
    private Alignment alignment;

    /** See {@link SideRows#SideRows}. */
    private RangeSet<Boolean> cuts = RangeSet.empty();

    private boolean wantsFolds = true;
    private boolean folds = true;

    ComparedPair(Editor editor, Pane leftPane, Pane rightPane, Alignment alignment) {
        this.editor = editor;
        this.alignment = alignment;
        job = editor.jobs.latest("Comparing");
        left = new ComparedSide(this, leftPane, true);
        right = new ComparedSide(this, rightPane, false);
    }

    /** The work of comparing two buffers as they are now, for another thread. */
    static Function<Progress, Alignment> aligning(Buffer left, Buffer right) {
        Text one = left.text();
        Text other = right.text();
        boolean ignoresEndings = ignoresEndings(left, right);
        return progress -> Alignment.of(one, other, ignoresEndings, progress);
    }

    /** The diff finds lines by their LF, so those that end in CR are converted too. */
    private static boolean ignoresEndings(Buffer left, Buffer right) {
        Ending ending = left.conventions().ending();
        return ending != right.conventions().ending() || ending == Ending.CR;
    }

    Alignment alignment() {
        return alignment;
    }

    @Nullable
    RangeSet<Boolean> cuts() {
        return folds ? cuts : null;
    }

    /** Not while a pane shows another buffer, or a text that is not yet its buffer's. */
    boolean isShown() {
        Preview preview = preview();
        return left.pane.buffer() == left.buffer
                && right.pane.buffer() == right.buffer
                && (preview == null || preview.marked() == null);
    }

    /** What differs besides the lines. */
    List<String> otherDifferences() {
        List<String> names = new ArrayList<>();
        Ending ending = left.buffer.conventions().ending();
        Ending others = right.buffer.conventions().ending();
        if (ending != others) {
            names.add("line endings (" + ending + " and " + others + ")");
        }
        if (!left.buffer.encoding().equals(right.buffer.encoding())) {
            names.add("encodings (" + left.buffer.encoding().label() + " and "
                    + right.buffer.encoding().label() + ")");
        }
        return names;
    }

    void edited(ComparedSide side, BufferChange change) {
        boolean endingsChanged = alignment.ignoresEndings() != ignoresEndings(left.buffer, right.buffer);
        if (change.delta().isEmpty() && !endingsChanged) {
            return;
        }
        Text before = side.alignment().text();
        Text after = change.after().text();
        Alignment edited = side.alignment().edited(after, change.delta());
        if (side.isLeft && after.lineCount() != before.lineCount()) {
            moveCuts(before.at(change.delta().from(0)).lineNumber(), after.lineCount() - before.lineCount());
        }
        align(side.isLeft ? edited : edited.mirrored());
        if (endingsChanged || edited.isCoarse() || job.isPending() || after.length() <= MOST_BYTES_TO_RENEW) {
            job.debounce(PAUSE_MILLIS, () -> job.start(aligning(left.buffer, right.buffer), this::align));
        }
    }

    /** Waits until the hunks are as exact as they will get. */
    void awaitAligned() {
        if (job.isPending()
                && (alignment.isCoarse() || alignment.ignoresEndings() != ignoresEndings(left.buffer, right.buffer))) {
            align(editor.jobs.await("Comparing", aligning(left.buffer, right.buffer)));
            job.cancel();
        }
    }

    void toggleFolds() {
        wantsFolds = !wantsFolds;
        cuts = RangeSet.empty();
        invalidate();
    }

    void unfold(ComparedSide side, Equal equal) {
        cut(side.rows().onLeft(equal, equal.from()), true);
    }

    /** Unfolds the lines around the leader's cursor, and puts the other cursor level with it. */
    void followCursor(ComparedSide leader) {
        // A filter, or folds of the user's own, take the place of these.
        boolean mayFold = wantsFolds && LineHider.of(left.buffer) == left && LineHider.of(right.buffer) == right;
        if (folds != mayFold) {
            folds = mayFold;
            invalidate();
        }
        Preview tried = leader.pane == editor.pane() ? preview() : null;
        long line = tried == null ? leader.cursorLine() : tried.text().lineNumber();
        if (leader.rows().stretchAt(line) instanceof Equal equal && equal.folds(line)) {
            cut(leader.rows().onLeft(equal, line), false);
        }
        ComparedSide follower = leader.other();
        long level = leader.alignment().counterpart(line);
        if (follower.cursorLine() != level) {
            follower.pane.select(Selections.at(Alignment.startOf(follower.buffer.text(), level)));
        }
    }

    void end() {
        job.cancel();
        left.buffer.remove(ComparedSide.FIELD);
        right.buffer.remove(ComparedSide.FIELD);
    }

    private @Nullable Preview preview() {
        Overlay overlay = editor.overlays.top();
        return overlay == null ? null : overlay.preview();
    }

    private void cut(long line, boolean opens) {
        cuts = cuts.without(line, line, range -> true).with(new Range<>(line, line, opens));
        invalidate();
    }

    /** An edit of many parts counts as one at the first. A cut that is a little out only shows other equal lines. */
    private void moveCuts(long line, long added) {
        cuts = cuts.map(Delta.of(line, line + Math.max(0, -added), Math.max(0, added)), RangeSet.Mapping.exclusive());
    }

    private void align(Alignment next) {
        alignment = next;
        invalidate();
    }

    private void invalidate() {
        left.invalidate();
        right.invalidate();
    }
}
