package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.features.completion.SnippetInserter;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** Puts an accepted completion into the text at every cursor, with the edits that go with it, such as an import. */
final class ProposalInserter {
    /** What the server had left out of its list. */
    private record Rest(Change edits, @Nullable Command command) {}

    private final Editor editor;
    private final ServedBuffer served;
    private final Buffer buffer;
    private final Proposal proposal;

    ProposalInserter(Editor editor, ServedBuffer served, Proposal proposal) {
        this.editor = editor;
        this.served = served;
        this.proposal = proposal;
        buffer = served.buffer();
    }

    /** The runner gets the command that is to follow it, if there is one. */
    void insert(Consumer<Command> runner) {
        Delta since = proposal.snapshot().editsSince();
        ServerSession session = served.server().session();
        if (since == null || session == null) {
            throw new Failure(served.server().name() + " has stopped since it offered that");
        }
        State before = editor.executor.awaitState(buffer);
        long cursor = before.selections().primary().head();
        // What has been typed since the server answered is part of the word.
        Selection replaced = Selection.of(
                Math.min(cursor, since.mapBefore(proposal.range().from())),
                Math.max(cursor, since.mapAfter(proposal.range().to())));
        List<TextEdit> extras = proposal.item().getAdditionalTextEdits();
        Snapshot basis = served.document().flush();
        // The server is asked before the insertion, while its text is still the one that the item was made for.
        boolean hasExtras = extras != null && !extras.isEmpty();
        CompletableFuture<Rest> late = CompletionRequest.resolves(session) ? askForRest(basis, hasExtras) : null;
        Change extra = TextEdits.toChange(session, proposal.snapshot().text, extras);

        SnippetInserter inserter = new SnippetInserter(editor, buffer);
        if (proposal.isSnippet()) {
            inserter.insertSnippet(replaced, proposal.newText());
        } else {
            inserter.insertText(replaced, proposal.newText());
        }
        addExtras(extra, proposal.snapshot(), true);
        Command command = proposal.item().getCommand();
        if (command != null) {
            runner.accept(command);
        }
        if (late != null) {
            addUnlessUndone(late, basis, command == null ? runner : same -> {});
        }
    }

    private CompletableFuture<Rest> askForRest(Snapshot basis, boolean hasExtras) {
        return CompletionRequest.resolve(
                served.server(),
                proposal,
                (session, whole) -> new Rest(
                        TextEdits.toChange(session, basis.text, hasExtras ? null : whole.getAdditionalTextEdits()),
                        whole.getCommand()));
    }

    /** Every change is watched, since an edit after the undo would hide it. */
    private void addUnlessUndone(CompletableFuture<Rest> late, Snapshot basis, Consumer<Command> runner) {
        long inserted = version();
        BufferField<Boolean> undone =
                BufferField.of(same -> false).mappedBy((was, change) -> was || version() < inserted);
        buffer.set(undone, false);
        var unused = late.whenComplete((rest, failure) -> editor.events.post(() -> {
            boolean isWanted = failure == null && Boolean.FALSE.equals(buffer.find(undone));
            buffer.remove(undone);
            if (isWanted) {
                addExtras(rest.edits, basis, version() == inserted);
            }
            if (isWanted && rest.command != null) {
                runner.accept(rest.command);
            }
        }));
    }

    private long version() {
        return buffer.document().history().current().id();
    }

    private void addExtras(Change extra, Snapshot basis, boolean joinsLastStep) {
        if (extra.delta().isEmpty()) {
            return;
        }
        Change current = TextEdits.forward(extra, basis.editsSince(), buffer.text());
        if (current == null) {
            editor.messages.info("The completion's other edits were left out, since the text has changed there");
            return;
        }
        Document after = editor.executor.awaitState(buffer).apply(current).document();
        if (!editor.executor.apply(buffer, Origin.FOLLOW_UP, joinsLastStep ? after.joinLastSteps() : after)) {
            editor.messages.info("The completion's other edits were left out, since a prompt was open");
        }
    }
}
