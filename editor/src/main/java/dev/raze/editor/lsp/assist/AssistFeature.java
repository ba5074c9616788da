package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.features.completion.CompletionSource;
import dev.raze.editor.lsp.diagnostics.DiagnosticStore;
import dev.raze.editor.lsp.diagnostics.PlacedDiagnostic;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.util.List;
import org.eclipse.lsp4j.ServerCapabilities;

/** Completion by a server, signatures and hover. */
public final class AssistFeature implements Feature, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final DiagnosticStore diagnostics;
    private final TabStops tabStops;
    private final SignaturePopup signature;
    private final HoverPopup hover;

    public AssistFeature(
            Editor editor,
            Screen screen,
            Dispatcher dispatcher,
            LanguageServers servers,
            ServerReplies replies,
            DiagnosticStore diagnostics) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
        this.servers = servers;
        this.replies = replies;
        this.diagnostics = diagnostics;
        tabStops = new TabStops(editor);
        signature = new SignaturePopup(editor, servers);
        hover = new HoverPopup(editor);
    }

    /** For the completion popup. */
    public CompletionSource completions() {
        return new ServerCompletions(editor, servers, this::accept);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                ServersFeature.TOPIC,
                List.of(
                        Action.of("hover", "Show the type and documentation of the name at the cursor", this::hover),
                        Action.of(
                                "signature-help",
                                "Show the parameters of the call at the cursor",
                                this::showSignature)));
    }

    @Override
    public void start() {
        editor.workspace.listen(signature);
        editor.workspace.listen(hover);
        dispatcher.addKeyHandler(hover);
        dispatcher.addKeyHandler(tabStops);
        dispatcher.onTyped(signature::openAfter);
        editor.onCancel(signature::close);
        screen.addDecorations(this);
        screen.addStatus(tabStops);
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        if (!shown.focused() || editor.overlays.top() != null) {
            return Decorations.NONE;
        }
        Popup popup = hover.popup(shown.buffer());
        popup = popup != null ? popup : signature.popup(shown.buffer());
        return popup == null ? Decorations.NONE : Decorations.of(popup);
    }

    private void accept(ServedBuffer served, Proposal proposal) {
        new ProposalInserter(editor, served, proposal).insert();
        // A snippet may have written the bracket that opens a call.
        int before = served.buffer()
                .text()
                .at(editor.pane().selections().primary().from())
                .peek(Dir.LEFT);
        if (before >= 0) {
            signature.openAfter(Character.toString(before));
        }
    }

    private void hover() {
        ServedBuffer served = servers.awaitServed(ServerCapabilities::getHoverProvider);
        List<String> problems =
                diagnostics
                        .near(
                                served.buffer(),
                                editor.pane().selections().primary().cursor())
                        .stream()
                        .map(PlacedDiagnostic::describe)
                        .toList();
        if (!problems.isEmpty()) {
            hover.show(String.join("\n", problems));
        }
        replies.whenAnswered(served.server(), HoverRequest.send(served), words -> {
            if (!words.isBlank()) {
                hover.show((String.join("\n", problems) + "\n\n" + words).strip());
            } else if (problems.isEmpty()) {
                editor.messages.info(served.server().name() + " has nothing to say of this place");
            }
        });
    }

    private void showSignature() {
        ServedBuffer served = servers.awaitServed(ServerCapabilities::getSignatureHelpProvider);
        replies.whenAnswered(served.server(), SignatureRequest.send(served, editor.console.width()), rows -> {
            if (rows.isEmpty()) {
                editor.messages.info(served.server().name() + " knows of no call here");
            } else {
                signature.show(rows);
            }
        });
    }
}
