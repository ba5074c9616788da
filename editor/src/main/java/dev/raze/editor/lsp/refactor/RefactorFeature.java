package dev.raze.editor.lsp.refactor;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.formatting.FormatProvider;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.lsp.diagnostics.DiagnosticStore;
import dev.raze.editor.lsp.diagnostics.PlacedDiagnostic;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.MergedReplies;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Picker;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** The commands by which a server edits: a rename, its code actions, and what a moved file needs. */
public final class RefactorFeature implements Feature {
    /** How long the actions of one server wait for those of the others. */
    private static final int GRACE_MILLIS = 2000;

    private final Editor editor;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final DiagnosticStore diagnostics;
    private final EditApplier applier;
    private final Reviews reviews;
    private final ImportOrganizer imports;

    public RefactorFeature(
            Editor editor,
            LanguageServers servers,
            ServerReplies replies,
            DiagnosticStore diagnostics,
            Reviews reviews) {
        this.editor = editor;
        this.servers = servers;
        this.replies = replies;
        this.diagnostics = diagnostics;
        this.reviews = reviews;
        applier = new EditApplier(editor, reviews);
        imports = new ImportOrganizer(editor, servers, replies);
    }

    /** Runs the command that follows a completion, while typing goes on. One that the server lacks is passed over. */
    public void runCommand(ServedBuffer served, org.eclipse.lsp4j.Command command) {
        ServerSession session = served.server().session();
        if (session != null && session.runs(command.getCommand())) {
            var unused = new CodeActions(editor, replies, applier, served)
                    .execute(Markup.brief(String.valueOf(command.getTitle())), command);
        }
    }

    /** For {@code on-save}. */
    public Function<Progress, Text> importOrganizerFor(Buffer buffer) {
        return imports.organizerFor(buffer);
    }

    /** For {@code format}. */
    public FormatProvider formatter() {
        return new ServerFormatter(servers, replies);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                ServersFeature.TOPIC,
                List.of(
                        Action.of(
                                "rename-symbol",
                                "Rename the name at the cursor everywhere, and review the changes",
                                this::rename,
                                Param.optional(Param.Type.NAME, "NAME")),
                        Action.of(
                                "code-actions", "Pick a quick fix or a refactoring for this place", this::listActions),
                        Action.of(
                                "organize-imports",
                                "Put the imports in order, as the server would",
                                imports::organize)));
    }

    @Override
    public void start() {
        FileMoves moves = new FileMoves(editor, servers);
        reviews.onRename(moves::editsFor);
        reviews.listen(moves::announce);
        editor.workspace.listen(moves);
    }

    private void rename(Args args) {
        Renamer renamer = new Renamer(editor, servers, replies, applier);
        if (args.has(0)) {
            renamer.renameTo(args.string(0));
        } else {
            renamer.ask();
        }
    }

    private void listActions() {
        List<ServedBuffer> able = servers.awaitAllServed(Capability.CODE_ACTION);
        List<PlacedDiagnostic> near =
                diagnostics.near(editor.buffer(), editor.pane().selections().primary());
        RunningServer first = able.get(0).server();
        List<CompletableFuture<List<CodeActions.Offer>>> asked = able.stream()
                .map(served -> new CodeActions(editor, replies, applier, served).request(near))
                .toList();
        replies.whenAnswered(first, MergedReplies.of(asked, GRACE_MILLIS), offers -> {
            List<Picker.Item> items = offers.stream()
                    .sorted(Comparator.comparing(CodeActions.Offer::action, CodeActionRequest.ORDER))
                    .map(CodeActions.Offer::item)
                    .toList();
            if (items.isEmpty()) {
                editor.messages.info(first.name() + " has no action for this place");
            } else {
                editor.overlays.open(new Picker(editor, "Code actions:", items));
            }
        });
    }
}
