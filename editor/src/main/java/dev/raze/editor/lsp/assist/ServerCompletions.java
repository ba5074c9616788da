package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.SyntaxKind;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.completion.CompletionItem;
import dev.raze.editor.features.completion.CompletionList;
import dev.raze.editor.features.completion.CompletionSource;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.MergedReplies;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.scripts.command.Words;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/** Gives the completion popup the servers' items, and opens it as the user types. */
final class ServerCompletions implements CompletionSource {
    /** How long the items of one server wait for those of the others. */
    private static final int GRACE_MILLIS = 500;

    private final Editor editor;
    private final LanguageServers servers;
    private final BiConsumer<ServedBuffer, Proposal> accept;

    ServerCompletions(Editor editor, LanguageServers servers, BiConsumer<ServedBuffer, Proposal> accept) {
        this.editor = editor;
        this.servers = servers;
        this.accept = accept;
    }

    @Override
    public boolean opensAfter(Buffer buffer, String typed) {
        List<ServedBuffer> able = ready(buffer);
        if (able.isEmpty() || !editor.preferences.settings().completeWhileTyping()) {
            return false;
        }
        Text text = buffer.text();
        String word = Words.before(text, text.offset());
        boolean invites = word.isEmpty()
                ? able.stream().anyMatch(served -> isTrigger(served, typed)) && !typed.isBlank()
                : !Character.isDigit(word.charAt(0)) && !buffer.language().isProse();
        if (!invites) {
            return false;
        }
        SyntaxKind kind = buffer.conventions().syntax().of(text, Progress.NONE).kindAtCursor(text.offset());
        // A string may hold a path, which the server completes after its quote and its slashes.
        return kind != SyntaxKind.COMMENT && (kind != SyntaxKind.STRING || word.isEmpty());
    }

    @Override
    public CompletableFuture<CompletionList> complete(Buffer buffer, String typed) {
        List<CompletableFuture<List<CompletionList>>> replies = ready(buffer).stream()
                .map(served -> CompletionRequest.send(served, typed, proposal -> item(served, proposal)))
                .toList();
        if (replies.isEmpty()) {
            return CompletableFuture.completedFuture(CompletionList.EMPTY);
        }
        CompletableFuture<List<CompletionList>> lists = MergedReplies.of(replies, GRACE_MILLIS);
        CompletableFuture<CompletionList> merged = lists.thenApply(CompletionList::merge);
        var unused = merged.whenComplete((list, failure) -> lists.cancel(false));
        return merged;
    }

    private CompletionItem item(ServedBuffer served, Proposal proposal) {
        return new CompletionItem(
                proposal.label(),
                proposal.detail(),
                proposal.word(),
                range -> accept.accept(served, proposal),
                () -> documentation(served, proposal));
    }

    private CompletableFuture<TextBox> documentation(ServedBuffer served, Proposal proposal) {
        Documentation words = new Documentation(
                editor.preferences.languages(), served.buffer().language());
        return CompletionRequest.resolve(served.server(), proposal, (session, whole) -> {
            TextBox all = words.code(
                            Objects.requireNonNullElse(
                                    whole.getDetail(),
                                    Objects.requireNonNullElse(proposal.item().getDetail(), "")),
                            null)
                    .add(whole.getDocumentation())
                    .build();
            boolean isInList = all.paragraphs().size() == 1
                    && all.paragraphs().get(0).text().equals(proposal.detail());
            return isInList ? TextBox.EMPTY : all;
        });
    }

    /** A server that is still starting is not asked, so that the other sources' items need not wait. */
    private List<ServedBuffer> ready(Buffer buffer) {
        return servers.allServed(buffer, Capability.COMPLETION).stream()
                .filter(served -> served.server().session() != null)
                .toList();
    }

    private static boolean isTrigger(ServedBuffer served, String typed) {
        return CompletionRequest.isTrigger(
                Objects.requireNonNull(served.server().session()), typed);
    }
}
