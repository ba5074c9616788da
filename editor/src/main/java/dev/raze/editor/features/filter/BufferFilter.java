package dev.raze.editor.features.filter;

import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.Viewport;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.Following;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.CallWrapper;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.LineFilter;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.raz.Dir;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A filter at work on one buffer. It scans outwards from the cursor in the background, and keeps up with every change. */
final class BufferFilter implements LineFilter, ShownLines {
    static final BufferField<BufferFilter> FIELD = BufferField.<BufferFilter>optional()
            .updatedBy(BufferFilter::changed)
            .disposedBy(BufferFilter::pause);

    final Filter filter;
    final boolean skipsStyleCodes;

    private final Editor editor;
    private final Buffer buffer;
    private final Consumer<Failure> onFailure;
    private LineSet lines;

    /** Whether every line has been known once. Until then, the view ends where the scan has got to. */
    private boolean isScanned;

    /** Whether lines found above the cursor should still scroll into view, as they do until the user does anything. */
    private boolean fillsView = true;

    private long scanBytes = FilteredText.FIRST_SCAN_BYTES;
    private final LatestJob scan;
    private long scanEnd;

    /** The set for the edit that is about to be committed. */
    private HiddenLineGuard.@Nullable Admitted admitted;

    BufferFilter(Editor editor, Buffer buffer, Filter filter, Consumer<Failure> onFailure) {
        this.editor = editor;
        this.buffer = buffer;
        skipsStyleCodes = buffer.settings().colourCodes();
        this.filter = filter.skippingStyleCodes(skipsStyleCodes);
        this.onFailure = onFailure;
        scan = editor.jobs.latest("Filtering");
        lines = LineSet.unknown(buffer.text().lineCount());
    }

    /** Starts or resumes the scan. */
    void scanOn() {
        isScanned |= lines.unknownCount() == 0;
        if (scan.isPending() || lines.unknownCount() == 0) {
            return;
        }
        Text text = buffer.text();
        long line = lines.nearestUnknown(text.lineNumber());
        LineInterval portion =
                FilteredText.portion(text, lines, line, line < text.lineNumber() ? Dir.LEFT : Dir.RIGHT, scanBytes);
        scanBytes = Math.min(FilteredText.MOST_SCAN_BYTES, 2 * scanBytes);
        scanEnd = portion.to();
        scan.start(progress -> filter.scan(text, portion, progress), this::scanned, onFailure);
    }

    void pause() {
        scan.cancel();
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
        if (fillsView && editor.buffer() == buffer && editor.pane().following()) {
            editor.pane().scrollTo(Viewport.START);
        }
    }

    private void changed(BufferChange change) {
        HiddenLineGuard.Admitted edit = admitted;
        admitted = null;
        fillsView &= !change.origin().isUsers()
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
                : TouchedLines.follow(old, new Change(before, buffer.text(), delta), false, Progress.NONE);
        long first = before.at(delta.from(0)).lineNumber();
        boolean addsWholeLines =
                delta.from(0) == before.length() && before.atLine(first).line().length() == 0;
        if (typed == null && filter.context() > 0 && !addsWholeLines) {
            // A changed line may no longer pass, so the lines that were shown as its context are scanned again too.
            long last = buffer.text().at(delta.newTo(delta.size() - 1)).lineNumber();
            lines = lines.forgetting(new LineInterval(first, last + 1).widened(filter.context(), buffer.text()));
        }
        // A running scan reads the old text, so its findings hold only if the edit lies after its lines.
        if (lines != old && first < scanEnd + filter.context()) {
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
    public CallWrapper wrapper(Progress progress) {
        return new ShownLineRunner(filtered(progress), buffer.document());
    }

    @Override
    public State admit(Block intent, State after) {
        Document before = buffer.document();
        boolean steps = intent.stepDirection() != null;
        boolean isQuick = after.selections().size() <= TouchedLines.FEW_PARTS
                && after.document().deltaSince(before).size() <= TouchedLines.FEW_PARTS
                && (isScanned || after.text().lineNumber() == before.text().lineNumber());
        Function<Progress, HiddenLineGuard.Admitted> check =
                progress -> new HiddenLineGuard(filtered(progress), before).admit(after, steps);
        HiddenLineGuard.Admitted result = isQuick ? check.apply(Progress.NONE) : editor.jobs.await("Filtering", check);
        admitted = result;
        return result.state();
    }

    @Override
    public ShownLines shown() {
        return this;
    }

    @Override
    public Function<Progress, ShownLines> searched() {
        Text text = buffer.text();
        LineSet known = lines;
        return progress -> new FilteredText(filter, text, known, progress);
    }

    private FilteredText filtered(Progress progress) {
        return new FilteredText(filter, buffer.text(), lines, progress);
    }

    private void scanned(Filter.Findings findings) {
        lines = lines.with(findings);
        boolean followsEnd = Following.isOn(buffer) && buffer.text().lineNumber() == lines.size() - 1;
        fillsView |= followsEnd;
        if (!isScanned || followsEnd) {
            fillView();
        }
        scanOn();
    }
}
