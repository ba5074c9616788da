package dev.raze.editor.lsp.symbols;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.lsp.lifecycle.Destination;
import dev.raze.editor.lsp.lifecycle.LanguageServers;
import dev.raze.editor.lsp.lifecycle.ServedBuffer;
import dev.raze.editor.lsp.protocol.FileUris;
import dev.raze.editor.lsp.protocol.Markup;
import dev.raze.editor.lsp.protocol.Snapshot;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyIncomingCallsParams;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyPrepareParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.ImplementationParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TypeDefinitionParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Asks for the places that are related to the name at the cursor, and reads each one's line. */
final class RelatedPlaces {
    private static final int EXCERPT_BYTES = 400;
    private static final int LONGEST_NAME = 40;

    /** Those in files, and those in libraries that are not files. */
    record Related(List<ListedPlace> inFiles, List<Location> inLibraries) {}

    /** A place, with the function that it is in if that is known. */
    private record Site(Location location, String function) {}

    private RelatedPlaces() {}

    static CompletableFuture<Related> request(ServedBuffer served, Relation relation, Environment environment) {
        Map<Path, Snapshot> open = served.server().sync();
        return served.request(subject -> send(subject, relation), (subject, reply) -> {
            Map<Destination, String> inFiles = new LinkedHashMap<>();
            Set<Location> inLibraries = new LinkedHashSet<>();
            for (Site site : sites(reply)) {
                Path file = FileUris.toPath(site.location.getUri());
                if (file == null) {
                    inLibraries.add(site.location);
                } else {
                    inFiles.put(
                            new Destination(
                                    subject.session(),
                                    file,
                                    site.location.getRange().getStart(),
                                    open.get(file)),
                            site.function);
                }
            }
            return new Related(listed(inFiles, subject.snapshot().path, environment), List.copyOf(inLibraries));
        });
    }

    @SuppressWarnings("unchecked") // A reply is only read, and holds locations or links in one of several shapes.
    private static CompletableFuture<Object> send(ServedBuffer.Subject subject, Relation relation) {
        subject.session().require(relation.capability, "find " + relation.word + "s");
        TextDocumentService documents = subject.session().documents();
        TextDocumentIdentifier id = subject.id();
        Position cursor = subject.cursor();
        CompletableFuture<?> reply =
                switch (relation) {
                    case DEFINITION -> documents.definition(new DefinitionParams(id, cursor));
                    case TYPE_DEFINITION -> documents.typeDefinition(new TypeDefinitionParams(id, cursor));
                    case IMPLEMENTATION -> documents.implementation(new ImplementationParams(id, cursor));
                    case REFERENCE -> documents.references(new ReferenceParams(id, cursor, new ReferenceContext(true)));
                    case CALLER ->
                        documents
                                .prepareCallHierarchy(new CallHierarchyPrepareParams(id, cursor))
                                .thenCompose(functions -> functions == null || functions.isEmpty()
                                        ? CompletableFuture.completedFuture(null)
                                        : documents.callHierarchyIncomingCalls(
                                                new CallHierarchyIncomingCallsParams(functions.get(0))));
                };
        return (CompletableFuture<Object>) reply;
    }

    private static List<Site> sites(@Nullable Object reply) {
        List<?> places = (reply instanceof Either<?, ?> either ? either.get() : reply) instanceof List<?> list
                ? list
                : List.of();
        return places.stream()
                .flatMap(RelatedPlaces::sitesOf)
                .limit(ListedPlace.MOST)
                .toList();
    }

    private static Stream<Site> sitesOf(Object place) {
        if (place instanceof CallHierarchyIncomingCall calls) {
            CallHierarchyItem caller = calls.getFrom();
            List<Range> ranges =
                    calls.getFromRanges() == null || calls.getFromRanges().isEmpty()
                            ? List.of(caller.getSelectionRange())
                            : calls.getFromRanges();
            return ranges.stream()
                    .map(range -> new Site(
                            new Location(caller.getUri(), range), Markup.brief(caller.getName(), LONGEST_NAME) + ": "));
        }
        return Stream.of(new Site(
                place instanceof LocationLink link
                        ? new Location(link.getTargetUri(), link.getTargetSelectionRange())
                        : (Location) place,
                ""));
    }

    /** Those in the file that the user asked in come first. */
    private static List<ListedPlace> listed(Map<Destination, String> functions, Path first, Environment environment) {
        List<Destination> sorted = new ArrayList<>(functions.keySet());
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
            places.add(new ListedPlace(
                    label, functions.get(destination) + excerpt(text, destination.line() - 1), destination));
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
