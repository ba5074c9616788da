package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.change.Change;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.TextEdits;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;

/** Asks a server to format a whole text, with the buffer's indentation. */
final class FormatRequest {
    private FormatRequest() {}

    static CompletableFuture<Change> send(ServedBuffer served) {
        FormattingOptions indentation = served.indentation();
        return served.request(
                subject -> {
                    subject.session().require(Capability.DOCUMENT_FORMATTING, "format");
                    return subject.session()
                            .documents()
                            .formatting(new DocumentFormattingParams(subject.id(), indentation));
                },
                (subject, edits) -> TextEdits.toChange(subject.session(), subject.snapshot().text, edits));
    }
}
