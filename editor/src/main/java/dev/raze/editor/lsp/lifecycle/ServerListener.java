package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** Hears, on the editor's thread, what the servers say of files. */
public interface ServerListener {
    /** These replace the server's earlier diagnostics of the file. */
    void diagnosed(RunningServer server, Path file, PublishDiagnosticsParams published);

    /** A server has been given a copy of the buffer. */
    void served(ServedBuffer served);

    /** The buffer is no longer served. */
    void released(Buffer buffer, Path file);

    /** What the server has said no longer holds. */
    void ended(RunningServer server);
}
