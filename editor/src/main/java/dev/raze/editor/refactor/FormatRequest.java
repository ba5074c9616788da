package dev.raze.editor.refactor;

import dev.raze.editor.change.Change;
import dev.raze.editor.command.Conventions;
import dev.raze.editor.lsp.TextEdits;
import dev.raze.editor.servers.ServedBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.ServerCapabilities;

/** Asks a server to format a whole text, with the buffer's indentation. */
final class FormatRequest {
    private FormatRequest() {}

    static CompletableFuture<Change> send(ServedBuffer served) {
        Conventions conventions = served.buffer().conventions;
        String indent = Objects.requireNonNullElse(conventions.indent(), "\t");
        boolean usesSpaces = indent.startsWith(" ");
        int size = usesSpaces ? indent.length() : conventions.tabWidth();
        return served.request(
                subject -> {
                    subject.peer().require(ServerCapabilities::getDocumentFormattingProvider, "format");
                    return subject.peer()
                            .documents()
                            .formatting(new DocumentFormattingParams(
                                    subject.id(), new FormattingOptions(size, usesSpaces)));
                },
                (subject, edits) -> TextEdits.toChange(subject.peer(), subject.snapshot().text, edits));
    }
}
