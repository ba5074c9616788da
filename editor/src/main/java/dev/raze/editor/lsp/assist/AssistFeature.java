package dev.raze.editor.lsp.assist;

import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Popup;
import dev.raze.editor.display.view.TextBox;
import dev.raze.editor.features.completion.CompletionFeature;
import dev.raze.editor.lsp.diagnostics.DiagnosticStore;
import dev.raze.editor.lsp.diagnostics.PlacedDiagnostic;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.refactor.RefactorFeature;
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
import org.eclipse.lsp4j.Command;

/** Completion by a server, signatures and hover. */
public final class AssistFeature implements Feature, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final CompletionFeature completion;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final DiagnosticStore diagnostics;
    private final RefactorFeature refactor;
    private final SignaturePopup signature;
    private final HoverPopup hover;

    public AssistFeature(
            Editor editor,
            Screen screen,
            Dispatcher dispatcher,
            CompletionFeature completion,
            LanguageServers servers,
            ServerReplies replies,
            DiagnosticStore diagnostics,
            RefactorFeature refactor) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
        this.completion = completion;
        this.servers = servers;
        this.replies = replies;
        this.diagnostics = diagnostics;
        this.refactor = refactor;
        signature = new SignaturePopup(editor, servers);
        hover = new HoverPopup(editor);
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
        completion.addSource(new ServerCompletions(editor, servers, this::accept));
        editor.workspace.listen(signature);
        editor.workspace.listen(hover);
        dispatcher.addKeyHandler(hover);

        dispatcher.onTyped(signature::openAfter);
        editor.onCancel(signature::close);
        screen.addDecorations(this);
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
        new ProposalInserter(editor, served, proposal).insert(command -> run(served, command));
        // A snippet may have written the bracket that opens a call.
        int before = served.buffer()
                .text()
                .at(editor.pane().selections().primary().from())
                .peek(Dir.LEFT);
        if (before >= 0) {
            signature.openAfter(Character.toString(before));
        }
    }

    /** Many servers name one of two commands that VS Code has, and expect every editor to know them. */
    private void run(ServedBuffer served, Command command) {
        boolean isAtHand = served.buffer() == editor.buffer() && editor.overlays.top() == null;
        switch (String.valueOf(command.getCommand())) {
            case "editor.action.triggerParameterHints" -> {
                if (isAtHand) {
                    signature.open();
                }
            }
            case "editor.action.triggerSuggest" -> {
                if (isAtHand) {
                    completion.offer();
                }
            }
            default -> refactor.runCommand(served, command);
        }
    }

    private void hover() {
        ServedBuffer served = servers.awaitServed(Capability.HOVER);
        List<String> problems =
                diagnostics
                        .near(
                                served.buffer(),
                                editor.pane().selections().primary().cursor())
                        .stream()
                        .map(PlacedDiagnostic::describe)
                        .toList();
        if (!problems.isEmpty()) {
            hover.show(problems, TextBox.EMPTY);
        }
        Documentation empty = new Documentation(
                editor.preferences.languages(), served.buffer().language());
        replies.whenAnswered(served.server(), HoverRequest.send(served, empty), words -> {
            if (!words.isEmpty()) {
                hover.show(problems, words);
            } else if (problems.isEmpty()) {
                editor.messages.info(served.server().name() + " has nothing to say of this place");
            }
        });
    }

    private void showSignature() {
        ServedBuffer served = servers.awaitServed(Capability.SIGNATURE_HELP);
        replies.whenAnswered(served.server(), SignatureRequest.send(served, editor.console.width()), rows -> {
            if (rows.isEmpty()) {
                editor.messages.info(served.server().name() + " knows of no call here");
            } else {
                signature.show(rows);
            }
        });
    }
}
