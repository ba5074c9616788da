package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerListener;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.task.Job;
import dev.raze.editor.workbench.task.JobRunner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** What the servers have found. In a served buffer each diagnostic has a range, which moves with edits. */
public final class DiagnosticStore implements ServerListener, BufferListener {
    /** Every key moves them all, so only this many are kept for a file: the gravest, and of those the first. */
    static final int MOST_IN_FILE = 1000;

    private static final int MOST_FILES = 5000;
    /** Some servers say nothing of a file that has no problem. */
    private static final int FIRST_REPORT_SECONDS = 10;

    /** A server's diagnostics of a file, at the positions that it gave. */
    record FileReport(RunningServer server, Path file, List<Diagnostic> diagnostics) {}

    private final JobRunner jobs;
    private final Map<Path, FileReport> reports = new TreeMap<>();
    private final Map<Buffer, List<PlacedDiagnostic>> placed = new HashMap<>();
    private final Map<Buffer, CompletableFuture<Boolean>> firstReports = new HashMap<>();

    public DiagnosticStore(JobRunner jobs) {
        this.jobs = jobs;
    }

    /** Those that touch a selection, or if there are none, its line; the gravest first. */
    public List<PlacedDiagnostic> near(Buffer buffer, Selection selection) {
        List<PlacedDiagnostic> found = touching(buffer, selection.from(), selection.to());
        if (found.isEmpty() && !of(buffer).isEmpty()) {
            Text line = buffer.text().at(selection.head());
            found = touching(buffer, line.lineStart(), line.lineEnd());
        }
        return found;
    }

    @Override
    public void diagnosed(RunningServer server, Path file, PublishDiagnosticsParams published) {
        ServedBuffer served = server.served(file);
        Snapshot snapshot = served == null ? null : served.document().version(published.getVersion());
        if (served != null && snapshot == null) {
            return;
        }
        List<Diagnostic> diagnostics = published.getDiagnostics();
        if (diagnostics.isEmpty()) {
            reports.remove(file);
            if (served != null) {
                placed.remove(served.buffer());
                stopWaiting(served.buffer());
            }
        } else if (served != null || reports.size() < MOST_FILES || reports.containsKey(file)) {
            FileReport report = new FileReport(server, file, diagnostics);
            reports.put(file, report);
            if (served != null && snapshot != null) {
                place(report, served.buffer(), snapshot);
            }
        }
    }

    /** What a server said of a file on disk holds for its buffer, and the server need not say it again. */
    @Override
    public void served(ServedBuffer served) {
        firstReports.put(
                served.buffer(),
                new CompletableFuture<Boolean>().completeOnTimeout(true, FIRST_REPORT_SECONDS, TimeUnit.SECONDS));
        Snapshot snapshot = served.document().flush();
        FileReport report = reports.get(snapshot.path);
        if (report != null
                && report.server == served.server()
                && !served.buffer().isModified()) {
            place(report, served.buffer(), snapshot);
        }
    }

    @Override
    public void released(Buffer buffer, Path file) {
        placed.remove(buffer);
        stopWaiting(buffer);
        if (buffer.isModified()) {
            reports.remove(file);
        }
    }

    @Override
    public void ended(RunningServer server) {
        reports.values().removeIf(report -> report.server == server);
    }

    @Override
    public void changed(BufferChange change) {
        List<PlacedDiagnostic> diagnostics = placed.get(change.buffer());
        if (diagnostics != null && !change.delta().isEmpty()) {
            diagnostics.replaceAll(one -> one.map(change.delta()));
        }
    }

    /** Ends when the first report on a buffer that was just opened has come; null if none is awaited. */
    @Nullable
    CompletableFuture<Boolean> firstReport(Buffer buffer) {
        CompletableFuture<Boolean> first = firstReports.get(buffer);
        return first == null || first.isDone() ? null : first.copy();
    }

    /** In the order of the text. */
    List<PlacedDiagnostic> of(Buffer buffer) {
        return placed.getOrDefault(buffer, List.of());
    }

    /** The gravest first. */
    List<PlacedDiagnostic> touching(Buffer buffer, long from, long to) {
        List<PlacedDiagnostic> found = new ArrayList<>();
        for (PlacedDiagnostic one : of(buffer)) {
            if (one.touches(from, to)) {
                found.add(one);
            }
        }
        found.sort(Comparator.comparing(PlacedDiagnostic::severity));
        return found;
    }

    /** Those of the files that are not open. */
    List<FileReport> unopened() {
        return reports.values().stream()
                .filter(report -> report.server.served(report.file) == null)
                .toList();
    }

    private void stopWaiting(Buffer buffer) {
        CompletableFuture<Boolean> first = firstReports.remove(buffer);
        if (first != null) {
            first.complete(true);
        }
    }

    private void place(FileReport report, Buffer buffer, Snapshot snapshot) {
        ServerSession session = report.server.session();
        if (session == null) {
            return;
        }
        jobs.start(
                Job.Kind.QUIET,
                "Placing diagnostics",
                progress -> placed(report.diagnostics, session.positions(snapshot.text)),
                job -> {
                    Delta since = snapshot.editsSince();
                    if (since != null && isLatest(report)) {
                        job.result().replaceAll(one -> one.map(since));
                        placed.put(buffer, job.result());
                        stopWaiting(buffer);
                    }
                });
    }

    @SuppressWarnings("ReferenceEquality") // An equal report may be about another version.
    private boolean isLatest(FileReport report) {
        return reports.get(report.file) == report;
    }

    private static List<PlacedDiagnostic> placed(List<Diagnostic> diagnostics, Positions positions) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Severity::of))
                .limit(MOST_IN_FILE)
                .map(diagnostic -> {
                    Selection range = positions.selection(diagnostic.getRange());
                    return new PlacedDiagnostic(range.from(), range.to(), diagnostic);
                })
                .sorted(Comparator.comparingLong(PlacedDiagnostic::from))
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
