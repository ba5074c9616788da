package dev.raze.editor.lsp.assist;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.lsp.protocol.TextEdits;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Origin;
import dev.raze.editor.workbench.core.Editor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextEdit;

/** Puts an accepted completion into the text at every cursor, with the edits that go with it, such as an import. */
final class ProposalInserter {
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

    void insert() {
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
        CompletableFuture<Change> late =
                (extras == null || extras.isEmpty()) && resolves(session) ? askForExtras(basis) : null;
        Change extra = TextEdits.toChange(session, proposal.snapshot().text, extras);

        List<List<Selection>> stops = new ArrayList<>();
        Change change = atEveryCursor(before, replaced, stops);
        editor.executor.commit(buffer, Block.of(), before.apply(change, Selections.of(stops.get(0), 0)));
        TabStops.begin(buffer, stops);
        addExtras(extra, proposal.snapshot(), true);
        if (late != null) {
            addUnlessUndone(late, basis);
        }
    }

    /** Other cursors replace the same range if it holds the same text, and else only insert. It fills {@code stops}. */
    private Change atEveryCursor(State state, Selection replaced, List<List<Selection>> stops) {
        Text text = state.text();
        long cursor = state.selections().primary().head();
        Change.Builder change = Change.on(text);
        long done = 0;
        for (Selection selection : state.selections().all()) {
            long from = selection.head() - (cursor - replaced.from());
            long to = selection.head() + (replaced.to() - cursor);
            if (from < done
                    || to > text.length()
                    || !text.slice(from, to).sameBytes(text.slice(replaced.from(), replaced.to()))) {
                from = Math.max(done, selection.head());
                to = from;
            }
            Snippet snippet = snippetAt(text.at(from));
            long start = change.shifted(from);
            change.replace(from, to, Text.of(snippet.text()));
            done = to;
            for (int i = 0; i < snippet.stops().size(); i++) {
                if (i == stops.size()) {
                    stops.add(new ArrayList<>());
                }
                for (Selection range : snippet.stops().get(i)) {
                    stops.get(i).add(Selection.of(start + range.from(), start + range.to()));
                }
            }
        }
        return change.build();
    }

    /** A snippet's lines are indented like the one that it starts in, and its tabs are levels of indentation. */
    private Snippet snippetAt(Text at) {
        Ending ending = buffer.conventions().ending();
        if (!proposal.isSnippet()) {
            return Snippet.plain(ending.applyTo(proposal.newText()));
        }
        String before = at.string(at.lineStart(), Math.min(at.offset(), at.lineStart() + 1000));
        String margin =
                before.substring(0, before.length() - before.stripLeading().length());
        Map<String, String> layout = Map.of(
                "\n",
                ending.string() + margin,
                "\t",
                Objects.requireNonNullElse(buffer.conventions().indent(), "\t"));
        return SnippetParser.parse(
                proposal.newText(),
                character -> layout.getOrDefault(character, character),
                Map.of(
                        "TM_FILENAME",
                        buffer.shortName(),
                        "TM_FILENAME_BASE",
                        buffer.shortName().replaceFirst("\\.[^.]*$", "")));
    }

    private CompletableFuture<Change> askForExtras(Snapshot basis) {
        return served.server()
                .request(
                        session -> session.documents().resolveCompletionItem(proposal.item()),
                        (session, item) -> TextEdits.toChange(
                                session, basis.text, item == null ? null : item.getAdditionalTextEdits()));
    }

    /** Every change is watched, since an edit after the undo would hide it. */
    private void addUnlessUndone(CompletableFuture<Change> late, Snapshot basis) {
        long inserted = version();
        BufferField<Boolean> undone =
                BufferField.of(same -> false).mappedBy((was, change) -> was || version() < inserted);
        buffer.set(undone, false);
        var unused = late.whenComplete((extra, failure) -> editor.events.post(() -> {
            boolean isWanted = failure == null && Boolean.FALSE.equals(buffer.find(undone));
            buffer.remove(undone);
            if (isWanted) {
                addExtras(extra, basis, version() == inserted);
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

    private static boolean resolves(ServerSession session) {
        return session.offers(
                capabilities -> capabilities.getCompletionProvider().getResolveProvider());
    }
}
