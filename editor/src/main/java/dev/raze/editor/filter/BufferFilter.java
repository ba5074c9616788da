package dev.raze.editor.filter;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.change.Change;
import dev.raze.editor.change.Delta;
import dev.raze.editor.change.Document;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.State;
import dev.raze.editor.core.Editor;
import dev.raze.editor.task.Job;
import dev.raze.editor.text.Text;
import dev.raze.editor.view.ShownLines;
import dev.raze.editor.view.Viewport;
import dev.raze.editor.workspace.Buffer;
import dev.raze.editor.workspace.BufferChange;
import dev.raze.editor.workspace.LineFilter;
import dev.raze.editor.workspace.ShownText;
import dev.raze.raz.Dir;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A filter at work on one buffer. It scans outwards from the cursor in the background, and keeps up with every change. */
final class BufferFilter implements LineFilter, ShownLines {
    /** Work on more parts or cursors than this goes to a job, where Esc can stop it. */
    private static final int FEW_PARTS = 200;

    final Filter filter;

    private final Editor editor;
    private final Buffer buffer;
    private final Consumer<Failure> onFailure;
    private LineSet lines;

    /** Whether every line has been known once. Until then, the view ends where the scan has got to. */
    private boolean isScanned;

    /** Whether lines found above the cursor should still scroll into view, as they do until the user does anything. */
    private boolean fillsView = true;

    private long scanBytes = FilteredText.FIRST_SCAN_BYTES;
    private @Nullable Job<Filter.Findings> scan;
    private long scanEnd;

    /** The set for the edit that is about to be committed. */
    private HiddenLineGuard.@Nullable Admitted admitted;

    BufferFilter(Editor editor, Buffer buffer, Filter filter, Consumer<Failure> onFailure) {
        this.editor = editor;
        this.buffer = buffer;
        this.filter = filter;
        this.onFailure = onFailure;
        lines = LineSet.unknown(buffer.text().lineCount());
    }

    /** Starts or resumes the scan. */
    void scanOn() {
        isScanned |= lines.unknownCount() == 0;
        if (scan != null || lines.unknownCount() == 0) {
            return;
        }
        Text text = buffer.text();
        long line = lines.nearestUnknown(text.lineNumber());
        LineInterval portion =
                FilteredText.portion(text, lines, line, line < text.lineNumber() ? Dir.LEFT : Dir.RIGHT, scanBytes);
        scanBytes = Math.min(FilteredText.MOST_SCAN_BYTES, 2 * scanBytes);
        scanEnd = portion.to();
        scan = editor.jobs.start(
                Job.Kind.QUIET, "Filtering", progress -> filter.scan(text, portion, progress), this::scanned);
    }

    void pause() {
        if (scan != null) {
            scan.stop();
            scan = null;
        }
    }

    /** Waits until it is known where the cursor has to go, and gives that offset. A small text is scanned whole. */
    long awaitCursor() {
        pause();
        Text text = buffer.text();
        LineSet known = lines;
        record Outcome(long cursor, LineSet lines) {}
        Outcome outcome = editor.jobs.await("Filtering", progress -> {
            FilteredText shown = new FilteredText(filter, text, known, progress);
            if (text.length() < FilteredText.MOST_SCAN_BYTES / 8) {
                shown.scanAll();
            }
            long line = text.lineNumber();
            long cursor = shown.showsAll(line, line + 1) ? text.offset() : shown.nearestTo(line, Dir.RIGHT);
            return new Outcome(cursor, shown.lines());
        });
        lines = outcome.lines;
        return outcome.cursor;
    }

    /** Where the cursor would go, as far as is known yet. */
    long likelyCursor() {
        Text text = buffer.text();
        long below = lines.next(text.lineNumber(), false);
        if (below == text.lineNumber()) {
            return text.offset();
        }
        long offset = below == NONE ? text.length() : text.atLine(below).offset();
        long above = offset == text.length() ? lines.previous(text.lineNumber(), false) : NONE;
        return above == NONE ? offset : text.atLine(above).offset();
    }

    /** Lets the next frame put as many lines above the cursor as fit. */
    void fillView() {
        if (fillsView && editor.buffer() == buffer && editor.pane().following) {
            editor.pane().viewport = Viewport.START;
        }
    }

    void changed(BufferChange change) {
        HiddenLineGuard.Admitted edit = admitted;
        admitted = null;
        fillsView &= change.intent().calls().isEmpty()
                && change.before().text().offset() == buffer.text().offset();
        Delta delta = change.delta();
        if (delta.isEmpty()) {
            return;
        }
        Text before = change.before().text();
        LineSet old = lines;
        LineSet typed =
                edit != null && edit.state().document() == change.after().document() ? edit.lines() : null;
        lines = typed != null
                ? typed
                : TouchedLines.follow(old, new Change(before, buffer.text(), coarse(delta)), false, Progress.NONE);
        if (lines != old && before.at(delta.from(0)).lineNumber() < scanEnd + filter.context()) {
            pause();
        }
        scanOn();
    }

    /** How many lines are shown, and how far the scan is. */
    String summary() {
        Text text = buffer.text();
        long last = text.lineCount() - 1;
        long count = lines.shownCount()
                - (lines.shows(last) && text.atLine(last).line().length() == 0 ? 1 : 0);
        String found =
                count == 0 ? "no lines" : String.format(Locale.ROOT, count == 1 ? "%d line" : "%,d lines", count);
        return isScanned
                ? found
                : found + " in " + (100 - Math.max(1, lines.unknownCount() * 100 / lines.size())) + "%";
    }

    @Override
    public long atOrAfter(long line) {
        long found = lines.next(line, !isScanned);
        return found == NONE || lines.isKnown(found) ? found : NONE;
    }

    @Override
    public long atOrBefore(long line) {
        return lines.previous(line, false);
    }

    @Override
    public boolean isSlowWith(Selections selections) {
        Text text = buffer.text();
        return selections.hasText()
                && (selections.all().get(0).from() < text.lineStart()
                        || selections.all().get(selections.size() - 1).to() > text.lineEnd());
    }

    @Override
    public State run(Block block, State before, BiFunction<Block, State, State> runner, Progress progress) {
        return new ShownLineRunner(editable(progress), before.document(), runner).run(block, before);
    }

    @Override
    public State admit(Block intent, State after) {
        Document before = buffer.document();
        boolean steps = intent.stepDirection() != null;
        boolean isQuick = after.selections().size() <= FEW_PARTS
                && after.document().deltaSince(before).size() <= FEW_PARTS
                && (isScanned || after.text().lineNumber() == before.text().lineNumber());
        Function<Progress, HiddenLineGuard.Admitted> check =
                progress -> new HiddenLineGuard(editable(progress), before).admit(after, steps);
        HiddenLineGuard.Admitted result = isQuick ? check.apply(Progress.NONE) : editor.jobs.await("Filtering", check);
        admitted = result;
        return result.state();
    }

    @Override
    public Function<Progress, ShownText> shown() {
        Text text = buffer.text();
        LineSet known = lines;
        return progress -> new FilteredText(filter, text, known, progress);
    }

    /** The screen shows the cursor's line even if it is hidden, as after an undo, and then it may be edited. */
    private FilteredText editable(Progress progress) {
        Text text = buffer.text();
        boolean isInLine = !isSlowWith(buffer.document().selections());
        return new FilteredText(filter, text, isInLine ? lines.showing(text.lineNumber()) : lines, progress);
    }

    private void scanned(Job<Filter.Findings> job) {
        if (scan != job) {
            return;
        }
        scan = null;
        try {
            lines = lines.with(job.result());
        } catch (Failure failure) {
            onFailure.accept(failure);
            return;
        }
        if (!isScanned) {
            fillView();
        }
        scanOn();
    }

    /** With many parts, scanning all the lines between them in the background is quicker than finding each part's. */
    private static Delta coarse(Delta delta) {
        int last = delta.size() - 1;
        return last < FEW_PARTS ? delta : Delta.of(delta.from(0), delta.to(last), delta.newTo(last) - delta.from(0));
    }
}
