package dev.raze.editor.lsp.symbols;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.FileUris;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.ServerSession;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Asks for the places that are related to the name at the cursor, and reads each one's line. */
final class RelatedPlaces {
    private static final int EXCERPT_BYTES = 400;

    private RelatedPlaces() {}

    static CompletableFuture<List<ListedPlace>> request(
            ServedBuffer served, Relation relation, Environment environment) {
        Map<Path, Snapshot> open = served.server().sync();
        return served.request(
                subject -> send(subject, relation),
                (subject, reply) ->
                        listed(destinations(subject.session(), reply, open), subject.snapshot().path, environment));
    }

    @SuppressWarnings("unchecked") // A reply is only read, and holds locations or links in one of several shapes.
    private static CompletableFuture<Object> send(ServedBuffer.Subject subject, Relation relation) {
        subject.session().require(capabilities -> provider(capabilities, relation), "find " + relation.word + "s");
        TextDocumentService documents = subject.session().documents();
        TextDocumentIdentifier id = subject.id();
        Position cursor = subject.cursor();
        CompletableFuture<?> reply =
                switch (relation) {
                    case DEFINITION -> documents.definition(new DefinitionParams(id, cursor));
                    case TYPE_DEFINITION -> documents.typeDefinition(new TypeDefinitionParams(id, cursor));
                    case IMPLEMENTATION -> documents.implementation(new ImplementationParams(id, cursor));
                    case REFERENCE -> documents.references(new ReferenceParams(id, cursor, new ReferenceContext(true)));
                };
        return (CompletableFuture<Object>) reply;
    }

    private static @Nullable Object provider(ServerCapabilities capabilities, Relation relation) {
        return switch (relation) {
            case DEFINITION -> capabilities.getDefinitionProvider();
            case TYPE_DEFINITION -> capabilities.getTypeDefinitionProvider();
            case IMPLEMENTATION -> capabilities.getImplementationProvider();
            case REFERENCE -> capabilities.getReferencesProvider();
        };
    }

    private static List<Destination> destinations(
            ServerSession session, @Nullable Object reply, Map<Path, Snapshot> open) {
        List<?> places = (reply instanceof Either<?, ?> either ? either.get() : reply) instanceof List<?> list
                ? list
                : List.of();
        Set<Destination> destinations = new LinkedHashSet<>();
        for (Object place : places.subList(0, Math.min(places.size(), ListedPlace.MOST))) {
            Location location = place instanceof LocationLink link
                    ? new Location(link.getTargetUri(), link.getTargetSelectionRange())
                    : (Location) place;
            Path file = FileUris.toPath(location.getUri());
            if (file != null) {
                destinations.add(
                        new Destination(session, file, location.getRange().getStart(), open.get(file)));
            } else if (places.size() == 1) {
                throw new Failure("that is not in a file, but at " + Markup.brief(location.getUri()));
            }
        }
        return List.copyOf(destinations);
    }

    /** Those in the file that the user asked in come first. */
    private static List<ListedPlace> listed(List<Destination> destinations, Path first, Environment environment) {
        List<Destination> sorted = new ArrayList<>(destinations);
        sorted.sort(Comparator.comparing((Destination one) -> !one.file().equals(first))
                .thenComparing(Destination::file)
                .thenComparing(Destination::line));
        List<ListedPlace> places = new ArrayList<>();
        Path read = null;
        Text text = Text.EMPTY;
        for (Destination destination : sorted) {
            if (!destination.file().equals(read)) {
                read = destination.file();
                text = destination.snapshot() != null ? destination.snapshot().text : textOf(read);
            }
            String label = environment.nameOf(destination.file()) + ":" + destination.line();
            places.add(new ListedPlace(label, excerpt(text, destination.line() - 1), destination));
        }
        return places;
    }

    private static String excerpt(Text text, long line) {
        if (line < 0 || line >= text.lineCount()) {
            return "";
        }
        Text at = text.atLine(line);
        return Markup.brief(at.string(at.offset(), Math.min(at.lineEnd(), at.offset() + EXCERPT_BYTES)));
    }

    /** A file that cannot be read is still listed, and opening it says why. */
    private static Text textOf(Path file) {
        if (!Files.isRegularFile(file) || file.toFile().length() > LanguageServers.LARGEST_TEXT) {
            return Text.EMPTY;
        }
        try (Loader loader = Loader.open(file, null)) {
            return loader.finish(Progress.NONE).text();
        } catch (Failure unreadable) {
            return Text.EMPTY;
        }
    }
}
