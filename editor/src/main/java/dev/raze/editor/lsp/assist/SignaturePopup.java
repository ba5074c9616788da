package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Popup;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Shows the signature of the call that is being typed, above the cursor, until the server says that it has ended. */
final class SignaturePopup implements BufferListener {
    /** While keys come faster than this, the server is not asked for each. */
    private static final int PAUSE_MILLIS = 60;

    private final Editor editor;
    private final LanguageServers servers;
    private @Nullable Buffer buffer;
    private List<Popup.Row> rows = List.of();
    private @Nullable CompletableFuture<List<Popup.Row>> request;
    private boolean isDue;
    private long anchor;

    SignaturePopup(Editor editor, LanguageServers servers) {
        this.editor = editor;
        this.servers = servers;
    }

    /** Opens if the server wants that after a character. */
    void openAfter(String typed) {
        ServedBuffer served = servers.served(editor.buffer());
        ServerSession session = served == null ? null : served.server().session();
        if (session != null && SignatureRequest.isTrigger(session, typed)) {
            show(buffer == editor.buffer() ? rows : List.of());
            askSoon();
        }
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
        if (request != null) {
            request.cancel(false);
            request = null;
        }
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
            askSoon();
        }
    }

    private void askSoon() {
        if (!isDue) {
            isDue = true;
            editor.timers.after(PAUSE_MILLIS, this::ask);
        }
    }

    private void ask() {
        isDue = false;
        ServedBuffer served = buffer == editor.buffer() ? servers.served(editor.buffer()) : null;
        if (served == null) {
            close();
            return;
        }
        if (request != null) {
            request.cancel(false);
        }
        CompletableFuture<List<Popup.Row>> asked = SignatureRequest.send(served, editor.console.width());
        request = asked;
        var unused = asked.whenComplete((answer, failure) -> editor.events.post(() -> {
            // An answer for an earlier place gives way to the one that is about to be asked for.
            if (request == asked && !isDue) {
                if (failure != null || answer.isEmpty() || buffer != editor.buffer()) {
                    close();
                } else {
                    show(answer);
                }
            }
        }));
    }
}
