package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.SyncedDocument;
import dev.raze.editor.scripts.command.Conventions;
import dev.raze.editor.workbench.buffer.Buffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.jspecify.annotations.Nullable;

/** A buffer with the server that has a copy of it. */
public record ServedBuffer(Buffer buffer, RunningServer server, SyncedDocument document) {
    /** What a request about a buffer is made from: the version that the server has, and the selection in it. */
    public record Subject(ServerSession session, Snapshot snapshot, Selection selection) {
        public TextDocumentIdentifier id() {
            return ServerSession.id(snapshot);
        }

        public Positions positions() {
            return session.positions(snapshot.text);
        }

        public Position cursor() {
            return positions().position(selection.head());
        }
    }

    /** Like {@link Connection.ReplyReader}. */
    public interface Reader<T, R> {
        R read(Subject subject, @Nullable T reply);
    }

    /** Like {@link Connection#request}, about this buffer as it is now. */
    public <T, R> CompletableFuture<R> request(Function<Subject, CompletableFuture<T>> request, Reader<T, R> reader) {
        Snapshot snapshot = document.flush();
        Selection selection = buffer.document().selections().primary();
        FormattingOptions indentation = indentation();
        return server.request(
                session -> {
                    session.indentBy(indentation);
                    return request.apply(new Subject(session, snapshot, selection));
                },
                (session, reply) -> reader.read(new Subject(session, snapshot, selection), reply));
    }

    public FormattingOptions indentation() {
        Conventions conventions = buffer.conventions();
        String indent = Objects.requireNonNullElse(conventions.indent(), "\t");
        boolean usesSpaces = indent.startsWith(" ");
        return new FormattingOptions(usesSpaces ? indent.length() : conventions.tabWidth(), usesSpaces);
    }
}
