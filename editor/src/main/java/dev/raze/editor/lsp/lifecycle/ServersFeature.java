package dev.raze.editor.lsp.lifecycle;

import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;
import java.util.List;

/** The commands that trust a project and look after its servers, and their place in the status line. */
public final class ServersFeature implements Feature {
    /** The heading of every command that needs a server. */
    public static final String TOPIC = "Language servers";

    private final Editor editor;
    private final Screen screen;
    private final LanguageServers servers;
    private final ServerReplies replies;

    public ServersFeature(Editor editor, Screen screen, LanguageServers servers, ServerReplies replies) {
        this.editor = editor;
        this.screen = screen;
        this.servers = servers;
        this.replies = replies;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                TOPIC,
                List.of(
                        Action.of(
                                "start-language-server",
                                "Trust this project from now on, and start its servers",
                                servers::start),
                        Action.of(
                                "stop-language-server",
                                "Trust this project no longer, and stop its servers",
                                servers::stop),
                        Action.of(
                                "restart-language-server",
                                "Start this file's servers afresh",
                                () -> servers.awaitServers().forEach(RunningServer::restart)),
                        Action.of("language-server-log", "Show what this file's servers have logged", this::showLog)));
    }

    @Override
    public void start() {
        editor.workspace.listen(servers);
        editor.trust.listen(servers::assignAll);
        editor.workspace.listen(replies);
        editor.onCancel(replies::cancel);
        screen.addHints(this::hints);
        screen.addStatus(shown -> {
            String status = servers.status(shown.buffer());
            return status == null ? List.of() : List.of(StatusItem.fact(status));
        });
    }

    @Override
    public void stop(boolean quit) {
        servers.finishAll();
    }

    private List<StyledRow.Hint> hints() {
        if (servers.served(editor.buffer()) == null) {
            return List.of();
        }
        StyledRow.Hint definition = new StyledRow.Hint("goto-definition", "Definition");
        return editor.buffer().access() == Buffer.Access.EDITABLE
                ? List.of(
                        definition,
                        new StyledRow.Hint("rename-symbol", "Rename"),
                        new StyledRow.Hint("code-actions", "Fix"))
                : List.of(definition);
    }

    private void showLog() {
        List<RunningServer> all = servers.awaitServers();
        // The main server's comes last, where the cursor goes.
        String logs = all.stream()
                .map(server -> server.log.toString())
                .reduce("", (later, log) -> later.isEmpty() ? log : log + "\n" + later);
        editor.showPage(all.get(0).name() + " log", Text.of(logs), Language.PLAIN);
        editor.executor.run("doc-end");
    }
}
