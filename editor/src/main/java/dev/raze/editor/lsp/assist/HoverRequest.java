package dev.raze.editor.lsp.assist;

import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Markup;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkedString;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Asks what the name at the cursor is. */
@SuppressWarnings("deprecation") // MarkedString is the older shape, which servers still send.
final class HoverRequest {
    private HoverRequest() {}

    /** Gives plain text, or nothing. */
    static CompletableFuture<String> send(ServedBuffer served) {
        return served.request(
                subject -> {
                    subject.session().require(ServerCapabilities::getHoverProvider, "describe names");
                    return subject.session().documents().hover(new HoverParams(subject.id(), subject.cursor()));
                },
                (subject, hover) -> hover == null || hover.getContents() == null
                        ? ""
                        : hover.getContents().map(HoverRequest::joined, Markup::plain));
    }

    private static String joined(List<Either<String, MarkedString>> parts) {
        return parts.stream()
                .map(part -> part.map(Markup::fromMarkdown, MarkedString::getValue))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining("\n\n"));
    }
}
