package dev.raze.editor.lsp.hints;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlightParams;

/** Marks the uses of the name at the cursor, once the cursor has rested on it. */
final class NameUses implements DecorationProvider {
    private static final int PAUSE_MILLIS = 250;
    private static final int MOST_USES = 2000;

    private static final BufferField<Uses> USES =
            BufferField.<Uses>optional().updatedBy(Uses::update).disposedBy(uses -> uses.request.cancel());

    private final Editor editor;
    private final LanguageServers servers;

    NameUses(Editor editor, LanguageServers servers) {
        this.editor = editor;
        this.servers = servers;
    }

    @Override
    public void prepare(ShownPane shown) {
        if (!shown.focused()) {
            return;
        }
        Buffer buffer = shown.buffer();
        ServedBuffer served = servers.served(buffer, Capability.DOCUMENT_HIGHLIGHT);
        if (served == null
                || served.server().session() == null
                || !editor.preferences.settings().isOn(Setting.MARK_USES)) {
            buffer.remove(USES);
            return;
        }
        Uses uses = buffer.find(USES);
        if (uses == null) {
            uses = new Uses(editor.jobs.latest("Asking for uses"));
            buffer.set(USES, uses);
        }
        uses.askIfDue(served);
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Uses uses = shown.buffer().find(USES);
        if (uses == null || uses.ranges.size() < 2 || !shown.focused() || !shown.showsBuffer()) {
            return Decorations.NONE;
        }
        RangeSet<Role> ranges = uses.ranges;
        return new Decorations() {
            @Override
            public List<Mark> marks(long from, long to) {
                return ranges.touching(from, to).stream()
                        .map(use -> new Mark(use.from(), use.to(), use.value()))
                        .toList();
            }
        };
    }

    private static CompletableFuture<RangeSet<Role>> request(ServedBuffer served) {
        return served.request(
                subject -> subject.session()
                        .documents()
                        .documentHighlight(new DocumentHighlightParams(subject.id(), subject.cursor())),
                (subject, reply) -> {
                    Positions positions = subject.positions();
                    return RangeSet.of(Stream.ofNullable(reply)
                            .flatMap(List::stream)
                            .limit(MOST_USES)
                            .map(use -> positions.selection(use.getRange()))
                            .map(use -> new RangeSet.Range<>(use.from(), use.to(), Role.OCCURRENCE))
                            .toList());
                });
    }

    private static final class Uses {
        private static final RangeSet<Role> NONE = RangeSet.empty();

        final LatestJob request;
        RangeSet<Role> ranges = NONE;
        private boolean isDue = true;

        Uses(LatestJob request) {
            this.request = request;
        }

        /** A move within the uses keeps them. An edit clears them, and nothing is asked until the next move. */
        void update(BufferChange change) {
            Selection cursor = change.after().selections().primary();
            boolean edits = !change.delta().isEmpty();
            boolean selects = cursor.from() != cursor.to();
            boolean stays = cursor.equals(change.before().selections().primary())
                    || !ranges.touching(cursor.head(), cursor.head()).isEmpty();
            if (edits || selects || !stays) {
                ranges = NONE;
                request.cancel();
                isDue = !edits && !selects;
            }
        }

        void askIfDue(ServedBuffer served) {
            if (isDue) {
                isDue = false;
                request.debounce(PAUSE_MILLIS, () -> {
                    CompletableFuture<RangeSet<Role>> reply = request(served);
                    request.receive(reply, () -> ranges = reply.isCompletedExceptionally() ? NONE : reply.join());
                });
            }
        }
    }
}
