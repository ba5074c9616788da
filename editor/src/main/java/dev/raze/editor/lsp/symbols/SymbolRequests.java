package dev.raze.editor.lsp.symbols;

import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.RunningServer;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.Capability;
import dev.raze.editor.lsp.protocol.FileUris;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolLocation;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Asks for the symbols of a file or of the project. Each comes in an older and a newer shape. */
@SuppressWarnings("deprecation") // SymbolInformation is the older shape, which servers still send.
final class SymbolRequests {
    private SymbolRequests() {}

    /** In the order of the text, without parameters and local variables. */
    static CompletableFuture<List<ListedPlace>> ofFile(ServedBuffer served) {
        return served.request(
                subject -> {
                    subject.session().require(Capability.DOCUMENT_SYMBOL, "list symbols");
                    return subject.session().documents().documentSymbol(new DocumentSymbolParams(subject.id()));
                },
                SymbolRequests::readFile);
    }

    static CompletableFuture<List<ListedPlace>> ofProject(RunningServer server, String query, Environment environment) {
        Map<Path, Snapshot> open = server.sync();
        return server.request(
                session -> {
                    requireProjectSymbols(session);
                    return session.server.getWorkspaceService().symbol(new WorkspaceSymbolParams(query));
                },
                (session, reply) -> {
                    List<?> symbols = reply == null ? List.of() : (List<?>) reply.get();
                    return symbols.stream()
                            .limit(ListedPlace.MOST)
                            .flatMap(symbol -> inProject(session, newerShape(symbol), open, environment))
                            .toList();
                });
    }

    static void requireProjectSymbols(ServerSession session) {
        session.require(Capability.WORKSPACE_SYMBOL, "list a project's symbols");
    }

    private static List<ListedPlace> readFile(
            ServedBuffer.Subject subject, @Nullable List<Either<SymbolInformation, DocumentSymbol>> reply) {
        List<ListedPlace> places = new ArrayList<>();
        if (reply == null) {
            return places;
        }
        Set<String> functions = reply.stream()
                .filter(symbol -> symbol.isLeft() && isFunction(symbol.getLeft().getKind()))
                .map(symbol -> symbol.getLeft().getName())
                .collect(Collectors.toSet());
        for (Either<SymbolInformation, DocumentSymbol> symbol : reply) {
            if (symbol.isRight()) {
                addTree(subject, symbol.getRight(), null, places);
            } else if (isDefinition(symbol.getLeft().getKind())
                    || !functions.contains(symbol.getLeft().getContainerName())) {
                SymbolInformation flat = symbol.getLeft();
                places.add(inFile(
                        subject,
                        flat.getName(),
                        describe(flat.getKind(), flat.getContainerName()),
                        flat.getLocation().getRange()));
            }
        }
        places.sort(Comparator.comparing(place -> place.destination().line()));
        return places.subList(0, Math.min(places.size(), ListedPlace.MOST));
    }

    private static void addTree(
            ServedBuffer.Subject subject, DocumentSymbol symbol, @Nullable String container, List<ListedPlace> places) {
        places.add(
                inFile(subject, symbol.getName(), describe(symbol.getKind(), container), symbol.getSelectionRange()));
        if (symbol.getChildren() != null) {
            symbol.getChildren().stream()
                    .filter(child -> isDefinition(child.getKind()) || !isFunction(symbol.getKind()))
                    .forEach(child -> addTree(subject, child, symbol.getName(), places));
        }
    }

    private static boolean isFunction(@Nullable SymbolKind kind) {
        return kind == SymbolKind.Function || kind == SymbolKind.Method || kind == SymbolKind.Constructor;
    }

    /** Whether it is listed even inside a function, as a parameter or a local variable is not. */
    private static boolean isDefinition(@Nullable SymbolKind kind) {
        return isFunction(kind)
                || kind == SymbolKind.Class
                || kind == SymbolKind.Struct
                || kind == SymbolKind.Interface
                || kind == SymbolKind.Enum;
    }

    private static ListedPlace inFile(ServedBuffer.Subject subject, String name, String description, Range range) {
        Snapshot snapshot = subject.snapshot();
        Destination destination = new Destination(subject.session(), snapshot.path, range.getStart(), snapshot);
        return new ListedPlace(Markup.brief(name), description + ", line " + destination.line(), destination);
    }

    private static WorkspaceSymbol newerShape(Object symbol) {
        return symbol instanceof SymbolInformation old
                ? new WorkspaceSymbol(
                        old.getName(), old.getKind(), Either.forLeft(old.getLocation()), old.getContainerName())
                : (WorkspaceSymbol) symbol;
    }

    private static Stream<ListedPlace> inProject(
            ServerSession session, WorkspaceSymbol symbol, Map<Path, Snapshot> open, Environment environment) {
        Path file = FileUris.toPath(symbol.getLocation().map(Location::getUri, WorkspaceSymbolLocation::getUri));
        if (file == null) {
            return Stream.of();
        }
        Position start = symbol.getLocation().map(whole -> whole.getRange().getStart(), bare -> new Position(0, 0));
        Destination destination = new Destination(session, file, start, open.get(file));
        String detail = describe(symbol.getKind(), symbol.getContainerName()) + ", " + environment.nameOf(file) + ":"
                + destination.line();
        return Stream.of(new ListedPlace(Markup.brief(symbol.getName()), detail, destination));
    }

    private static String describe(@Nullable SymbolKind kind, @Nullable String container) {
        return (kind == null ? "symbol" : Markup.words(kind))
                + (container == null || container.isBlank() ? "" : " in " + Markup.brief(container));
    }
}
