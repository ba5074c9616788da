package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkedString;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Asks what the name at the cursor is. */
@SuppressWarnings("deprecation") // MarkedString is the older shape, which servers still send.
final class HoverRequest {
    private HoverRequest() {}

    static CompletableFuture<TextBox> send(ServedBuffer served, Documentation words) {
        return served.request(
                subject -> {
                    subject.session().require(Capability.HOVER, "describe names");
                    return subject.session().documents().hover(new HoverParams(subject.id(), subject.cursor()));
                },
                (subject, hover) -> hover == null || hover.getContents() == null
                        ? TextBox.EMPTY
                        : hover.getContents()
                                .map(parts -> addAll(parts, words), words::add)
                                .build());
    }

    private static Documentation addAll(List<Either<String, MarkedString>> parts, Documentation words) {
        parts.forEach(part -> part.map(words::markdown, code -> words.code(code.getValue(), code.getLanguage())));
        return words;
    }
}
