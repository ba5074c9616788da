package dev.raze.editor.lsp.hints;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.LineRun;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.VirtualText;
import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.Positions;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferChange;
import dev.raze.editor.workbench.buffer.BufferField;
import dev.raze.editor.workbench.buffer.Pane;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.task.LatestJob;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.ShownPane;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InlayHintLabelPart;
import org.eclipse.lsp4j.InlayHintParams;
import org.jspecify.annotations.Nullable;

/** Asks for the hints around what is in view, once typing pauses. Until new ones come, the old ones move with the text. */
final class InlayHints implements DecorationProvider {
    private static final int PAUSE_MILLIS = 200;

    /** This many lines above and below the view are asked for too, so that scrolling finds them there. */
    private static final int MARGIN = 100;

    private static final int MOST_HINTS = 5000;
    private static final int LONGEST_LABEL = 40;

    private static final BufferField<Hints> HINTS =
            BufferField.<Hints>optional().updatedBy(Hints::map).disposedBy(hints -> hints.request.cancel());

    private record Label(String text, boolean trailing) {}

    private record Answer(Selection span, List<RangeSet.Range<Label>> labels) {}

    private final Editor editor;
    private final LanguageServers servers;

    InlayHints(Editor editor, LanguageServers servers) {
        this.editor = editor;
        this.servers = servers;
    }

    @Override
    public void prepare(ShownPane shown) {
        Buffer buffer = shown.buffer();
        ServedBuffer served = servers.served(buffer, Capability.INLAY_HINT);
        Hints hints = buffer.find(HINTS);
        if (served == null || served.server().session() == null || !isOn()) {
            buffer.remove(HINTS);
            return;
        }
        if (hints == null || !hints.served.equals(served)) {
            buffer.remove(HINTS);
            hints = new Hints(served, editor.jobs.latest("Asking for hints"));
            buffer.set(HINTS, hints);
        }
        if (shown.showsBuffer()) {
            hints.cover(shown.firstLine(), shown.lastLine());
        }
    }

    @Override
    public VirtualText virtualText(Pane pane, Text text) {
        Hints hints = pane.buffer().find(HINTS);
        if (hints == null || hints.labels.isEmpty() || !isOn() || isPreview(pane, text)) {
            return VirtualText.NONE;
        }
        RangeSet<Label> labels = hints.labels;
        return new VirtualText() {
            @Override
            public List<Inlay> inlays(long start, long end) {
                List<Inlay> inlays = new ArrayList<>();
                for (RangeSet.Range<Label> label : labels.touching(start, end)) {
                    inlays.add(new Inlay(label.from(), label.value().text, Role.INLAY_HINT, label.value().trailing));
                }
                return inlays;
            }
        };
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        return Decorations.NONE;
    }

    private boolean isPreview(Pane pane, Text text) {
        Text own = pane.buffer().text();
        return editor.overlays.top() != null && text != own && !text.sameBytes(own);
    }

    private boolean isOn() {
        return editor.preferences.settings().isOn(Setting.INLAY_HINTS);
    }

    private static CompletableFuture<Answer> request(ServedBuffer served, long firstLine, long lastLine) {
        Text text = served.buffer().text();
        long last = text.lineCount() - 1;
        Selection span = Selection.of(
                text.atLine(Math.min(firstLine, last)).offset(),
                text.atLine(Math.min(lastLine, last)).lineEnd());
        return served.request(
                subject -> subject.session()
                        .documents()
                        .inlayHint(new InlayHintParams(
                                subject.id(), subject.positions().range(span.from(), span.to()))),
                (subject, reply) -> {
                    Positions positions = subject.positions();
                    return new Answer(
                            span,
                            Stream.ofNullable(reply)
                                    .flatMap(List::stream)
                                    .filter(hint ->
                                            hint != null && hint.getPosition() != null && hint.getLabel() != null)
                                    .map(hint -> placed(hint, positions.offset(hint.getPosition())))
                                    .filter(label -> label.from() >= span.from() && label.from() <= span.to())
                                    .limit(MOST_HINTS)
                                    .toList());
                });
    }

    /** A parameter's name belongs to the argument after it, and a type to the name before it. */
    private static RangeSet.Range<Label> placed(InlayHint hint, long offset) {
        String words = hint.getLabel()
                .map(
                        whole -> whole,
                        parts ->
                                parts.stream().map(InlayHintLabelPart::getValue).collect(Collectors.joining()));
        boolean padsLeft = Boolean.TRUE.equals(hint.getPaddingLeft()) || words.startsWith(" ");
        boolean padsRight = Boolean.TRUE.equals(hint.getPaddingRight()) || words.endsWith(" ");
        String text = (padsLeft ? " " : "") + Markup.brief(words, LONGEST_LABEL) + (padsRight ? " " : "");
        boolean trailing = hint.getKind() == null ? !padsRight : hint.getKind() == InlayHintKind.Type;
        return new RangeSet.Range<>(offset, offset, new Label(text, trailing));
    }

    /** The hints of one buffer. */
    private static final class Hints {
        final ServedBuffer served;
        final LatestJob request;
        RangeSet<Label> labels = RangeSet.empty();

        /** The lines that have been asked for, in the present text and the server's present revision. */
        private final List<LineRun> covered = new ArrayList<>();

        private int revision;

        Hints(ServedBuffer served, LatestJob request) {
            this.served = served;
            this.request = request;
        }

        void cover(long first, long last) {
            if (revision != served.server().revision()) {
                revision = served.server().revision();
                covered.clear();
            }
            if (!request.isPending() && covered.stream().noneMatch(run -> run.first() <= first && last <= run.last())) {
                request.debounce(PAUSE_MILLIS, () -> ask(new LineRun(Math.max(0, first - MARGIN), last + MARGIN)));
            }
        }

        void map(BufferChange change) {
            if (!change.delta().isEmpty()) {
                labels = labels.map(change.delta(), Hints::moved);
                covered.clear();
                request.cancel();
            }
        }

        /** An edit cancels the request, so the answer is for the present text. */
        private void ask(LineRun lines) {
            covered.add(lines);
            CompletableFuture<Answer> reply = request(served, lines.first(), lines.last());
            request.receive(reply, () -> {
                if (!reply.isCompletedExceptionally()) {
                    Answer answer = reply.join();
                    List<RangeSet.Range<Label>> all = new ArrayList<>(answer.labels);
                    labels.all().stream()
                            .filter(old -> old.from() < answer.span.from() || old.from() > answer.span.to())
                            .forEach(all::add);
                    labels = RangeSet.of(all);
                }
            });
        }

        /** A hint goes with the character that it belongs to, also when that is deleted. */
        private static RangeSet.@Nullable Range<Label> moved(RangeSet.Range<Label> label, Delta delta) {
            long at = label.from();
            long owner = label.value().trailing ? at - 1 : at;
            int part = BinarySearch.first(delta.size(), i -> delta.to(i) > owner);
            if (part < delta.size() && delta.from(part) <= owner) {
                return null;
            }
            long moved = label.value().trailing ? delta.mapAfter(at) : delta.mapBefore(at);
            return new RangeSet.Range<>(moved, moved, label.value());
        }
    }
}
