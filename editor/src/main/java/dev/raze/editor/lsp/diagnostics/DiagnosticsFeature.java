package dev.raze.editor.lsp.diagnostics;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.ShownLines;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.BinarySearch;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.config.Setting;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Draws diagnostics, counts them in the status line, and has the commands that go to them. */
public final class DiagnosticsFeature implements Feature, DecorationProvider {
    private static final String NO_SYNTAX_ERROR = "This file has no syntax error";
    private static final int MOST_LISTED = 5000;
    private static final int LONGEST_MESSAGE = 1000;

    private final Editor editor;
    private final Screen screen;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final DiagnosticStore store;
    private final Jumper jumper;
    private final Places places;

    public DiagnosticsFeature(
            Editor editor,
            Screen screen,
            LanguageServers servers,
            ServerReplies replies,
            DiagnosticStore store,
            Jumper jumper,
            Places places) {
        this.editor = editor;
        this.screen = screen;
        this.servers = servers;
        this.replies = replies;
        this.store = store;
        this.jumper = jumper;
        this.places = places;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                ServersFeature.TOPIC,
                List.of(
                        Action.of(
                                "diagnostics",
                                "List the errors and warnings of every file",
                                () -> onceReported(this::list)),
                        Action.of(
                                "next-diagnostic",
                                "Go to the next error or warning",
                                () -> onceReported(isValid -> step(Dir.RIGHT, isValid))),
                        Action.of(
                                "previous-diagnostic",
                                "Go to the previous error or warning",
                                () -> onceReported(isValid -> step(Dir.LEFT, isValid)))));
    }

    @Override
    public void start() {
        editor.messages.describeCursorBy(this::atCursor);
        screen.addDecorations(this);
        screen.addStatus(this::counts);
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        Buffer buffer = shown.buffer();
        if (BufferDiagnostics.of(buffer).isEmpty() || !shown.showsBuffer()) {
            return Decorations.NONE;
        }
        Text text = buffer.text();
        long from = text.atLine(shown.firstLine()).offset();
        ShownLines lines = screen.shownLines(buffer);
        long next = lines.atOrAfter(shown.lastLine() + 1);
        long to = next == ShownLines.NONE
                ? text.length()
                : text.atLine(Math.min(next, text.lineCount()) - 1).lineEnd();
        return new DiagnosticMarks(
                text,
                BufferDiagnostics.of(buffer).touching(from, to),
                lines,
                editor.preferences.settings().isOn(Setting.INLINE_DIAGNOSTICS));
    }

    private List<StatusItem> counts(ShownPane shown) {
        List<StatusItem> items = new ArrayList<>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            long count = BufferDiagnostics.of(shown.buffer()).count(severity);
            if (count > 0) {
                items.add(StatusItem.fact(count + " " + severity.word() + (count == 1 ? "" : "s")));
            }
        }
        return items;
    }

    private StyledRow.@Nullable Message atCursor() {
        List<PlacedDiagnostic> near =
                store.near(editor.buffer(), editor.pane().selections().primary().cursor());
        if (near.isEmpty()) {
            return null;
        }
        PlacedDiagnostic gravest = near.get(0);
        return new StyledRow.Message(
                Markup.brief(gravest.describe(), Math.max(2, editor.console.width() - 1)), gravest.severity().role);
    }

    /** A file that the server has not read yet must not be taken for one without problems. */
    private void onceReported(Consumer<Boolean> command) {
        boolean isValid = store.checkSyntax(editor.buffer());
        ServedBuffer served = servers.served(editor.buffer());
        if (served == null
                || !BufferDiagnostics.of(editor.buffer()).isEmpty()
                || store.firstReport(served).isDone()) {
            command.accept(isValid);
        } else {
            replies.whenAnswered(served.server(), store.firstReport(served), came -> command.accept(isValid));
        }
    }

    /** It wraps at the ends of the text. */
    private void step(Dir dir, boolean isValid) {
        Buffer buffer = editor.buffer();
        List<PlacedDiagnostic> all = BufferDiagnostics.of(buffer).all();
        if (all.isEmpty()) {
            editor.messages.info(
                    isValid
                            ? NO_SYNTAX_ERROR
                            : servers.awaitServed().server().name() + " has reported nothing in this file");
            return;
        }
        Text cursor = buffer.text();
        // A range may begin inside a character, where the cursor cannot stand.
        int index = dir == Dir.RIGHT
                ? BinarySearch.first(
                        all.size(), i -> cursor.at(all.get(i).from()).snapped().offset() > cursor.offset())
                : BinarySearch.first(all.size(), i -> all.get(i).from() >= cursor.offset()) - 1;
        long from = all.get(Math.floorMod(index, all.size())).from();
        String said = all.stream()
                .filter(one -> one.from() == from)
                .map(PlacedDiagnostic::describe)
                .collect(Collectors.joining("; "));
        jumper.jump(buffer, from);
        editor.messages.info(Markup.brief(said, LONGEST_MESSAGE));
    }

    /** The focused buffer's come first, then those of the other open files. */
    private void list(boolean isValid) {
        List<PlaceItem> items = Stream.concat(
                        editor.workspace.recentBuffers().stream().flatMap(this::items),
                        store.unopened().stream().flatMap(this::items))
                .limit(MOST_LISTED)
                .toList();
        if (items.isEmpty()) {
            editor.messages.info(
                    isValid ? NO_SYNTAX_ERROR : servers.awaitServed().server().name() + " has reported nothing");
            return;
        }
        places.show("Diagnostics:", items);
    }

    private Stream<PlaceItem> items(Buffer buffer) {
        return BufferDiagnostics.of(buffer).all().stream().map(one -> {
            Locator locator = Locator.in(buffer, one.from(), one.to());
            return new PlaceItem(locator, buffer.name() + ":" + (locator.line() + 1), detail(one.diagnostic()));
        });
    }

    private Stream<PlaceItem> items(DiagnosticStore.FileReport report) {
        ServerSession session = report.server().session();
        String name = editor.environment.nameOf(report.file());
        return session == null
                ? Stream.of()
                : report.diagnostics().stream().map(diagnostic -> {
                    Destination place = new Destination(
                            session, report.file(), diagnostic.getRange().getStart(), null);
                    return jumper.place(report.server(), place, name + ":" + place.line(), detail(diagnostic));
                });
    }

    private static String detail(Diagnostic diagnostic) {
        return Markup.brief(PlacedDiagnostic.describe(diagnostic));
    }
}
