package dev.raze.editor.lsp.symbols;

import dev.raze.editor.engine.outline.Outline;
import dev.raze.editor.engine.outline.OutlineSymbol;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.lsp.lifecycle.Jumper;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.lifecycle.ServerReplies;
import dev.raze.editor.lsp.lifecycle.ServersFeature;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Picker;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Location;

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
                        Action.of(
                                "find-callers",
                                "List the calls of the function at the cursor",
                                () -> go(Relation.CALLER)),
                        Action.of("symbols", "Pick a function, class or other symbol of this file", this::fileSymbols),
                        Action.of("project-symbols", "Find a symbol of the project by name", this::projectSymbols)));
    }

    private void go(Relation relation) {
        ServedBuffer served = servers.awaitServed(relation.capability);
        RunningServer server = served.server();
        replies.whenAnswered(server, RelatedPlaces.request(served, relation, editor.environment), related -> {
            List<ListedPlace> places = related.inFiles();
            if (places.isEmpty() && !related.inLibraries().isEmpty()) {
                pickInLibrary(server, relation.title, related.inLibraries());
            } else if (places.size() == 1 && !relation.isListed()) {
                jumper.jump(server, places.get(0).destination());
            } else {
                pick(server, relation.title, places, relation.word);
            }
        });
    }

    private void pickInLibrary(RunningServer server, String title, List<Location> locations) {
        if (locations.size() == 1) {
            showInLibrary(server, locations.get(0));
            return;
        }
        editor.overlays.open(new Picker(
                editor,
                title,
                locations.stream()
                        .map(one -> new Picker.Item(
                                LibraryPage.nameOf(one) + ":"
                                        + (one.getRange().getStart().getLine() + 1),
                                "",
                                "",
                                () -> showInLibrary(server, one)))
                        .toList()));
    }

    private void showInLibrary(RunningServer server, Location location) {
        replies.whenAnswered(server, LibraryPage.request(server, location), page -> {
            Language named = editor.preferences.languages().detect(page.name(), page.text());
            Buffer shown = editor.showPage(
                    page.name(), page.text(), named.isPlain() ? editor.buffer().language() : named);
            jumper.jump(shown, page.offset());
        });
    }

    private void fileSymbols() {
        ServedBuffer served = servers.served(editor.buffer(), Capability.DOCUMENT_SYMBOL);
        if (served == null) {
            showOutline(editor.buffer());
            return;
        }
        RunningServer server = served.server();
        replies.whenAnswered(
                server, SymbolRequests.ofFile(served), places -> pick(server, "Symbols:", places, "symbol"));
    }

    private void showOutline(Buffer buffer) {
        State state = editor.executor.awaitState(buffer);
        Path file = buffer.path();
        List<PlaceItem> places = editor.jobs.await(
                "Finding symbols",
                progress -> Outline.of(state.conventions().syntax().exact(state.text(), progress), progress).stream()
                        .map(symbol ->
                                placeOf(symbol, Locator.of(file, buffer, state.text(), symbol.from(), symbol.from())))
                        .toList());
        if (places.isEmpty()) {
            editor.messages.info("Found no symbols in this " + buffer.language().id() + " text");
        } else {
            lists.show("Symbols:", places);
        }
    }

    private static PlaceItem placeOf(OutlineSymbol symbol, Locator locator) {
        String container = symbol.container().isEmpty() ? "" : " in " + symbol.container();
        return new PlaceItem(locator, symbol.name(), symbol.kind() + container + ", line " + (locator.line() + 1));
    }

    private void projectSymbols() {
        RunningServer server = servers.awaitServed(Capability.WORKSPACE_SYMBOL).server();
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
