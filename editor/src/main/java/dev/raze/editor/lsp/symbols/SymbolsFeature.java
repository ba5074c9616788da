package dev.raze.editor.lsp.symbols;

import dev.raze.editor.features.places.Places;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import java.util.List;

/** The commands that go from a name to its other places, and that list symbols. */
public final class SymbolsFeature implements Feature {
    private final Editor editor;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final Jumper jumper;
    private final Places lists;

    public SymbolsFeature(Editor editor, LanguageServers servers, ServerReplies replies, Jumper jumper, Places lists) {
        this.editor = editor;
        this.servers = servers;
        this.replies = replies;
        this.jumper = jumper;
        this.lists = lists;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                ServersFeature.TOPIC,
                List.of(
                        Action.of(
                                "goto-definition",
                                "Go to where the name at the cursor is defined",
                                () -> go(Relation.DEFINITION)),
                        Action.of(
                                "goto-type-definition",
                                "Go to where its type is defined",
                                () -> go(Relation.TYPE_DEFINITION)),
                        Action.of("goto-implementation", "Go to what implements it", () -> go(Relation.IMPLEMENTATION)),
                        Action.of("find-references", "List the places that use it", () -> go(Relation.REFERENCE)),
                        Action.of("symbols", "Pick a function, class or other symbol of this file", this::fileSymbols),
                        Action.of("project-symbols", "Find a symbol of the project by name", this::projectSymbols)));
    }

    private void go(Relation relation) {
        ServedBuffer served = servers.awaitServed();
        RunningServer server = served.server();
        replies.whenAnswered(server, RelatedPlaces.request(served, relation, editor.environment), places -> {
            if (places.size() == 1 && relation != Relation.REFERENCE) {
                jumper.jump(server, places.get(0).destination());
            } else {
                pick(server, relation.title, places, relation.word);
            }
        });
    }

    private void fileSymbols() {
        ServedBuffer served = servers.awaitServed();
        RunningServer server = served.server();
        replies.whenAnswered(
                server, SymbolRequests.ofFile(served), places -> pick(server, "Symbols:", places, "symbol"));
    }

    private void projectSymbols() {
        RunningServer server = servers.awaitServed().server();
        ServerSession session = server.session();
        if (session != null) {
            SymbolRequests.requireProjectSymbols(session);
        }
        editor.overlays.open(new ProjectSymbolPicker(editor, lists, server, jumper));
    }

    private void pick(RunningServer server, String title, List<ListedPlace> places, String word) {
        if (places.isEmpty()) {
            editor.messages.info(server.name() + " found no " + word);
        } else {
            lists.show(title, ListedPlace.places(places, server, jumper));
        }
    }
}
