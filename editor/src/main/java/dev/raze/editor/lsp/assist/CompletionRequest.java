package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.features.completion.CompletionItem;
import dev.raze.editor.features.completion.CompletionList;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CompletionContext;
import org.eclipse.lsp4j.CompletionItemDefaults;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.CompletionTriggerKind;

/** Asks for the completions at the cursor, and makes the popup's list of them. */
final class CompletionRequest {
    /** Every key narrows the list, so a longer one is cut short, and asked for again as the word grows. */
    private static final int MOST_ITEMS = 500;

    private CompletionRequest() {}

    static boolean isTrigger(ServerSession session, String typed) {
        List<String> triggers = session.capabilities().getCompletionProvider().getTriggerCharacters();
        return triggers != null && triggers.contains(typed);
    }

    /** Gives one list, or none if the server has nothing. */
    static CompletableFuture<List<CompletionList>> send(
            ServedBuffer served, String typed, Function<Proposal, CompletionItem> asItem) {
        return served.request(
                subject -> {
                    subject.session().require(Capability.COMPLETION, "complete");
                    CompletionContext context = wordOf(subject).isEmpty() && isTrigger(subject.session(), typed)
                            ? new CompletionContext(CompletionTriggerKind.TriggerCharacter, typed)
                            : new CompletionContext(CompletionTriggerKind.Invoked);
                    return subject.session()
                            .documents()
                            .completion(new CompletionParams(subject.id(), subject.cursor(), context));
                },
                (subject, reply) -> reply == null
                        ? List.of()
                        : read(subject, reply.map(org.eclipse.lsp4j.CompletionList::new, list -> list), asItem));
    }

    private static List<CompletionList> read(
            ServedBuffer.Subject subject,
            org.eclipse.lsp4j.CompletionList reply,
            Function<Proposal, CompletionItem> asItem) {
        String word = wordOf(subject);
        long cursor = subject.selection().head();
        Selection typed = Selection.of(cursor - Utf8.encode(word).length, cursor);
        Positions positions = subject.positions();
        CompletionItemDefaults defaults =
                Objects.requireNonNullElseGet(reply.getItemDefaults(), CompletionItemDefaults::new);
        List<Proposal> proposals = reply.getItems().stream()
                .map(item -> Proposal.of(item, defaults, subject.snapshot(), positions, typed))
                .filter(proposal -> hasLetters(proposal.word(), word))
                .sorted(Comparator.comparing(
                                (Proposal proposal) -> !proposal.word().regionMatches(true, 0, word, 0, word.length()))
                        .thenComparing(Proposal::sortKey))
                .toList();
        List<CompletionItem> items =
                proposals.stream().limit(MOST_ITEMS).map(asItem).toList();
        boolean isPartial = reply.isIncomplete() || proposals.size() > MOST_ITEMS;
        return items.isEmpty() && !isPartial ? List.of() : List.of(new CompletionList(items, isPartial));
    }

    private static String wordOf(ServedBuffer.Subject subject) {
        return Words.before(subject.snapshot().text, subject.selection().head());
    }

    /** Whether a name has the typed letters in order, in any case. Some servers send every name that they know. */
    private static boolean hasLetters(String name, String typed) {
        int found = 0;
        for (int at = 0; at < name.length() && found < typed.length(); at++) {
            found += name.regionMatches(true, at, typed, found, 1) ? 1 : 0;
        }
        return found == typed.length();
    }

    /** Gives the item with what the server had left out of its list. */
    static <R> CompletableFuture<R> resolve(
            RunningServer server,
            Proposal proposal,
            BiFunction<ServerSession, org.eclipse.lsp4j.CompletionItem, R> reader) {
        return server.request(
                session -> resolves(session)
                        ? session.documents().resolveCompletionItem(proposal.item())
                        : CompletableFuture.completedFuture(null),
                (session, whole) -> reader.apply(session, Objects.requireNonNullElse(whole, proposal.item())));
    }

    static boolean resolves(ServerSession session) {
        return Boolean.TRUE.equals(
                session.capabilities().getCompletionProvider().getResolveProvider());
    }
}
