package dev.raze.editor.lsp.lifecycle;

import java.nio.file.Path;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Hears, on the editor's thread, what the servers say of files. */
public interface ServerListener {
    /** These replace the server's earlier diagnostics of the file. */
    void diagnosed(RunningServer server, Path file, PublishDiagnosticsParams published);

    /** A server has been given a copy of the buffer. */
    void served(ServedBuffer served);

    /** The server no longer has a copy of the buffer. */
    void released(ServedBuffer served);

    /** What the server has said no longer holds. */
    void ended(RunningServer server);
}
