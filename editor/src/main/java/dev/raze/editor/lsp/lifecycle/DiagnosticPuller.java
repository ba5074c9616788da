package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.DiagnosticReports;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.workbench.task.JobRunner;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * Asks for the diagnostics of a text, unless its server sends them by itself. raze does not announce that it can ask, so
 * a server that knows both ways sends them all, and the two kinds never need merging.
 */
final class DiagnosticPuller {
    private final LatestJob request;
    private final ServerListener listener;
    private final ServedBuffer served;
    private int askedVersion;
    private boolean isStopped;

    DiagnosticPuller(JobRunner jobs, ServerListener listener, ServedBuffer served) {
        request = jobs.latest("Asking for diagnostics");
        this.listener = listener;
        this.served = served;
    }

    void pullIfEdited() {
        if (askedVersion != served.document().flush().version) {
            pull();
        }
    }

    void pull() {
        ServerSession session = served.server().session();
        if (isStopped || session == null || !session.offers(Capability.DIAGNOSTIC)) {
            return;
        }
        Snapshot snapshot = served.document().flush();
        askedVersion = snapshot.version;
        CompletableFuture<PublishDiagnosticsParams> reply = served.request(
                subject -> subject.session().documents().diagnostic(new DocumentDiagnosticParams(subject.id())),
                (subject, report) -> DiagnosticReports.asPublished(snapshot, report));
        request.receive(reply, () -> {
            if (!reply.isCompletedExceptionally()) {
                listener.diagnosed(served.server(), snapshot.path, reply.join());
            }
        });
    }

    void stop() {
        isStopped = true;
        request.cancel();
    }
}
