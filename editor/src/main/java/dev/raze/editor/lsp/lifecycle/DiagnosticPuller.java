package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.lsp.protocol.DiagnosticReports;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.SyncedDocument;
import dev.raze.editor.workbench.task.EventQueue;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DocumentDiagnosticParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ServerCapabilities;

/**
 * Asks for the diagnostics of a text, unless its server sends them by itself. raze does not announce that it can ask, so
 * a server that knows both ways sends them all, and the two kinds never need merging.
 */
final class DiagnosticPuller {
    private record Pull(int version, CompletableFuture<PublishDiagnosticsParams> reply) {}

    private final EventQueue events;
    private final ServerListener listener;
    private final Map<SyncedDocument, Pull> latest = new HashMap<>();
    private final Set<SyncedDocument> published = new HashSet<>();

    DiagnosticPuller(EventQueue events, ServerListener listener) {
        this.events = events;
        this.listener = listener;
    }

    /** Asks unless it has asked about this version already. */
    void pullIfEdited(ServedBuffer served) {
        Pull last = latest.get(served.document());
        if (last == null || last.version != served.document().flush().version) {
            pull(served);
        }
    }

    void pull(ServedBuffer served) {
        SyncedDocument document = served.document();
        ServerSession session = served.server().session();
        if (session == null
                || !session.offers(ServerCapabilities::getDiagnosticProvider)
                || published.contains(document)) {
            return;
        }
        cancel(document);
        Snapshot snapshot = document.flush();
        CompletableFuture<PublishDiagnosticsParams> reply = served.request(
                subject -> subject.session().documents().diagnostic(new DocumentDiagnosticParams(subject.id())),
                (subject, report) -> DiagnosticReports.asPublished(snapshot, report));
        Pull pull = new Pull(snapshot.version, reply);
        latest.put(document, pull);
        var unused = reply.thenAccept(report -> events.post(() -> {
            if (pull.equals(latest.get(document))) {
                listener.diagnosed(served.server(), snapshot.path, report);
            }
        }));
    }

    /** The server has sent this text's diagnostics by itself. */
    void stopPulling(SyncedDocument document) {
        cancel(document);
        published.add(document);
    }

    void forget(SyncedDocument document) {
        cancel(document);
        published.remove(document);
    }

    private void cancel(SyncedDocument document) {
        Pull last = latest.remove(document);
        if (last != null) {
            last.reply.cancel(false);
        }
    }
}
