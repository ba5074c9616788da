package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerListener;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.task.LatestJob;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Keeps each server's latest report on each file, and places it in the file's buffer if that is open. */
public final class DiagnosticStore implements ServerListener {
    /** Only this many of a report are placed: the gravest, and of those the first. */
    static final int MOST_IN_FILE = 1000;

    private static final int MOST_FILES = 5000;
    /** Some servers say nothing of a file that has no problem. */
    private static final int FIRST_REPORT_SECONDS = 10;

    /** An error that raze has found by itself, at a range of a buffer's present text. */
    public record Problem(long from, long to, String message) {}

    /** A server's diagnostics of a file, at the positions that it gave. */
    record FileReport(RunningServer server, Path file, List<Diagnostic> diagnostics) {}

    /** The work on one server's reports for one buffer. */
    private record Intake(LatestJob placing, CompletableFuture<Boolean> firstReport) {}

    private static final BufferField<Map<RunningServer, Intake>> INTAKES = BufferField.of(buffer -> new HashMap<>());

    private final JobRunner jobs;
    private Predicate<Buffer> syntaxCheck = buffer -> false;
    private final Map<RunningServer, Map<Path, FileReport>> reports = new LinkedHashMap<>();

    public DiagnosticStore(JobRunner jobs) {
        this.jobs = jobs;
    }

    /** The check publishes a buffer's present syntax errors before it returns, and says whether it found the buffer valid. */
    public void setSyntaxCheck(Predicate<Buffer> check) {
        syntaxCheck = check;
    }

    boolean checkSyntax(Buffer buffer) {
        return syntaxCheck.test(buffer);
    }

    /** Replaces what a source other than a server has found in a buffer. An empty list clears it. */
    public void publish(Buffer buffer, String source, List<Problem> problems) {
        List<RangeSet.Range<Diagnostic>> ranges = new ArrayList<>();
        for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_IN_FILE))) {
            Diagnostic diagnostic = new Diagnostic();
            diagnostic.setMessage(problem.message);
            diagnostic.setSource(source);
            ranges.add(new RangeSet.Range<>(problem.from, problem.to, diagnostic));
        }
        BufferDiagnostics.of(buffer).replace(source, RangeSet.of(ranges));
    }

    /** Those that touch a selection, or if there are none, its line; the gravest first. */
    public List<PlacedDiagnostic> near(Buffer buffer, Selection selection) {
        BufferDiagnostics all = BufferDiagnostics.of(buffer);
        if (all.isEmpty()) {
            return List.of();
        }
        List<PlacedDiagnostic> found = all.touching(selection.from(), selection.to());
        Text line = buffer.text().at(selection.head());
        return found.isEmpty() ? all.touching(line.lineStart(), line.lineEnd()) : found;
    }

    @Override
    public void diagnosed(RunningServer server, Path file, PublishDiagnosticsParams published) {
        ServedBuffer served = server.served(file);
        Snapshot snapshot = served == null ? null : served.document().version(published.getVersion());
        if (served != null && snapshot == null) {
            return;
        }
        List<Diagnostic> diagnostics = published.getDiagnostics();
        Map<Path, FileReport> files = reportsOf(server);
        if (diagnostics.isEmpty()) {
            files.remove(file);
        } else if (served != null || files.size() < MOST_FILES || files.containsKey(file)) {
            files.put(file, new FileReport(server, file, diagnostics));
        }
        if (served != null && snapshot != null) {
            place(served, snapshot, diagnostics);
        }
    }

    /** A report on the file on disk is placed in its new buffer, since the server need not send it again. */
    @Override
    public void served(ServedBuffer served) {
        FileReport report = reportsOf(served.server()).get(served.document().path());
        var unused = intakeOf(served).firstReport.completeOnTimeout(true, FIRST_REPORT_SECONDS, TimeUnit.SECONDS);
        if (report != null && !served.buffer().isModified()) {
            place(served, served.document().flush(), report.diagnostics);
        }
    }

    @Override
    public void released(ServedBuffer served) {
        show(served, RangeSet.empty());
        served.buffer().get(INTAKES).remove(served.server());
        if (served.buffer().isModified()) {
            reportsOf(served.server()).remove(served.document().path());
        }
    }

    @Override
    public void ended(RunningServer server) {
        reports.remove(server);
    }

    /** Ends when the server's first report on the buffer has been placed. */
    CompletableFuture<Boolean> firstReport(ServedBuffer served) {
        return intakeOf(served).firstReport.copy();
    }

    /** Those of the files that are not open. */
    List<FileReport> unopened() {
        return reports.values().stream()
                .flatMap(files -> files.values().stream())
                .filter(report -> report.server.served(report.file) == null)
                .toList();
    }

    private Map<Path, FileReport> reportsOf(RunningServer server) {
        return reports.computeIfAbsent(server, key -> new TreeMap<>());
    }

    private Intake intakeOf(ServedBuffer served) {
        return served.buffer()
                .get(INTAKES)
                .computeIfAbsent(
                        served.server(),
                        key -> new Intake(jobs.latest("Placing diagnostics"), new CompletableFuture<>()));
    }

    private void place(ServedBuffer served, Snapshot snapshot, List<Diagnostic> diagnostics) {
        ServerSession session = served.server().session();
        if (diagnostics.isEmpty()) {
            show(served, RangeSet.empty());
        } else if (session != null) {
            intakeOf(served)
                    .placing
                    .start(progress -> rangesOf(diagnostics, session.positions(snapshot.text)), ranges -> {
                        Delta since = snapshot.editsSince();
                        if (since != null) {
                            show(served, ranges.map(since, RangeSet.Mapping.exclusive()));
                        }
                    });
        }
    }

    private void show(ServedBuffer served, RangeSet<Diagnostic> ranges) {
        BufferDiagnostics.of(served.buffer()).replace(served.server(), ranges);
        Intake intake = intakeOf(served);
        intake.placing.cancel();
        intake.firstReport.complete(true);
    }

    private static RangeSet<Diagnostic> rangesOf(List<Diagnostic> diagnostics, Positions positions) {
        return RangeSet.of(diagnostics.stream()
                .sorted(Comparator.comparing(Severity::of))
                .limit(MOST_IN_FILE)
                .map(diagnostic -> {
                    Selection range = positions.selection(diagnostic.getRange());
                    return new RangeSet.Range<>(range.from(), range.to(), diagnostic);
                })
                .toList());
    }
}
