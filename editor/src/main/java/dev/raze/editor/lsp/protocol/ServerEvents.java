package dev.raze.editor.lsp.protocol;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;

/** What a server does unasked. The calls come on any thread, as fast as the server likes, and must not wait. */
public interface ServerEvents {
    void ready(ServerSession session);

    /** The server has ended unasked. The words complete a sentence that begins with its name. */
    void failed(String words);

    void diagnostics(Path file, PublishDiagnosticsParams published);

    void message(String text);

    /** What it is busy with, or nothing once it is done. */
    void progress(String text);

    /** Gives the index of the user's answer, or -1. */
    CompletableFuture<Integer> question(String text, List<String> answers);

    /** The inlay hints that it has given may no longer hold. */
    void hintsChanged();

    /** Gives whether the edit was made. */
    CompletableFuture<Boolean> applyEdit(WorkspaceEdit edit);
}
