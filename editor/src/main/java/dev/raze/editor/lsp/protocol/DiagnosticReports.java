package dev.raze.editor.lsp.protocol;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentDiagnosticReport;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/** Gives diagnostics one shape, whether a server has sent them by itself or was asked for them. */
public final class DiagnosticReports {
    private DiagnosticReports() {}

    /** Our requests name no earlier report, so every answer is a full one. */
    public static PublishDiagnosticsParams asPublished(Snapshot snapshot, @Nullable DocumentDiagnosticReport report) {
        List<Diagnostic> items =
                report != null && report.isLeft() ? report.getLeft().getItems() : null;
        return new PublishDiagnosticsParams(FileUris.of(snapshot.path), usable(items), snapshot.version);
    }

    /** Those that have a place and a message. */
    static List<Diagnostic> usable(@Nullable List<Diagnostic> diagnostics) {
        return Stream.ofNullable(diagnostics)
                .flatMap(List::stream)
                .filter(one -> one != null && one.getMessage() != null && Positions.isWhole(one.getRange()))
                .toList();
    }
}
