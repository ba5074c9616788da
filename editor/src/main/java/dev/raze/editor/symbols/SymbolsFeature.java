package dev.raze.editor.symbols;

import dev.raze.editor.command.Registry;
import dev.raze.editor.core.Action;
import dev.raze.editor.core.Editor;
import dev.raze.editor.core.Feature;
import dev.raze.editor.lsp.Peer;
import dev.raze.editor.servers.Jumper;
import dev.raze.editor.servers.LanguageServers;
import dev.raze.editor.servers.PlacePicker;
import dev.raze.editor.servers.RunningServer;
import dev.raze.editor.servers.ServedBuffer;
import dev.raze.editor.servers.ServerReplies;
import dev.raze.editor.servers.ServersFeature;
import java.util.List;

/** The commands that go from a name to its other places, and that list symbols. */
public final class SymbolsFeature implements Feature {
    private final Editor editor;
    private final LanguageServers servers;
    private final ServerReplies replies;
    private final Jumper jumper;

    public SymbolsFeature(Editor editor, LanguageServers servers, ServerReplies replies, Jumper jumper) {
        this.editor = editor;
        this.servers = servers;
        this.replies = replies;
        this.jumper = jumper;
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
        Peer peer = server.peer();
        if (peer != null) {
            SymbolRequests.requireProjectSymbols(peer);
        }
        editor.overlays.open(new ProjectSymbolPicker(editor, server, jumper));
    }

    private void pick(RunningServer server, String title, List<ListedPlace> places, String word) {
        if (places.isEmpty()) {
            editor.messages.info(server.name() + " found no " + word);
        } else {
            editor.overlays.open(new PlacePicker(editor, title, ListedPlace.items(places, server, jumper)));
        }
    }
}
