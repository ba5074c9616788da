package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Popup;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Shows the signature of the call that is being typed, above the cursor, until the server says that it has ended. */
final class SignaturePopup implements BufferListener {
    /** While keys come faster than this, the server is not asked for each. */
    private static final int PAUSE_MILLIS = 60;

    private final Editor editor;
    private final LanguageServers servers;
    private final LatestJob request;
    private @Nullable Buffer buffer;
    private List<Popup.Row> rows = List.of();
    private long anchor;

    SignaturePopup(Editor editor, LanguageServers servers) {
        this.editor = editor;
        this.servers = servers;
        request = editor.jobs.latest("Asking for a signature");
    }

    /** Opens if the typed character is one of the server's triggers. */
    void openAfter(String typed) {
        ServedBuffer served = served();
        ServerSession session = served == null ? null : served.server().session();
        if (session != null && SignatureRequest.isTrigger(session, typed)) {
            open();
        }
    }

    void open() {
        show(buffer == editor.buffer() ? rows : List.of());
        request.debounce(PAUSE_MILLIS, this::ask);
    }

    void show(List<Popup.Row> signature) {
        buffer = editor.buffer();
        rows = signature;
        // It stays over the called name while the arguments are typed.
        Text text = buffer.text();
        long bracket = buffer.conventions().syntax().of(text, Progress.NONE).enclosing(text.offset());
        anchor = bracket >= text.lineStart() ? Words.at(text, bracket).from() : text.offset();
    }

    void close() {
        buffer = null;
        rows = List.of();
        request.cancel();
    }

    @Nullable
    Popup popup(Buffer shown) {
        return shown == buffer && !rows.isEmpty() ? new Popup(anchor, rows, true) : null;
    }

    @Override
    public void changed(BufferChange change) {
        if (change.buffer() != buffer) {
            return;
        }
        anchor = change.delta().mapBefore(anchor);
        // Moving to another line leaves the call, though Enter between its arguments does not.
        if (change.delta().isEmpty()
                && change.before().text().lineNumber() != change.after().text().lineNumber()) {
            close();
        } else {
            request.debounce(PAUSE_MILLIS, this::ask);
        }
    }

    private void ask() {
        ServedBuffer served = buffer == editor.buffer() ? served() : null;
        if (served == null) {
            close();
            return;
        }
        CompletableFuture<List<Popup.Row>> reply = SignatureRequest.send(served, editor.console.width());
        request.receive(reply, () -> {
            if (reply.isCompletedExceptionally() || reply.join().isEmpty() || buffer != editor.buffer()) {
                close();
            } else {
                show(reply.join());
            }
        });
    }

    private @Nullable ServedBuffer served() {
        return servers.served(editor.buffer(), Capability.SIGNATURE_HELP);
    }
}
