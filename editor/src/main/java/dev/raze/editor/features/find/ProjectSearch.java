package dev.raze.editor.features.find;

import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.ui.Picker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Searches the files under the working folder, with open buffers as they are now, and lists the lines to jump to. */
final class ProjectSearch extends QueryPrompt {
    private static final int MOST_HITS = 5000;
    private static final int BYTES_BEFORE_MATCH = 32;
    private static final int EXCERPT_BYTES = 200;

    private final BufferOpener opener;
    private final Languages languages;

    ProjectSearch(Editor editor, BufferOpener opener, CurrentSearch currentSearch) {
        super(editor, currentSearch, "Find in files:");
        this.opener = opener;
        languages = editor.preferences.languages();
    }

    @Override
    List<StyledRow.Hint> hints() {
        return List.of(new StyledRow.Hint("Enter", "search"));
    }

    @Override
    protected void enter() {
        Query query = query();
        if (query == null) {
            return;
        }
        currentSearch.remember(finish(), query);
        OpenBuffers open = new OpenBuffers(editor.workspace.buffers().stream()
                .filter(buffer -> buffer.loading() == null)
                .toList());
        Map<FileHits, Buffer> inBuffers = new HashMap<>();
        List<Picker.Item> hits =
                editor.jobs.await("Searching files", progress -> search(query, open, inBuffers, progress));
        inBuffers.forEach(FileHits::anchorIn);
        if (hits.isEmpty()) {
            throw new Failure("no file has a match for " + query);
        }
        currentSearch.results = new ProjectResults(
                editor, hits.size() < MOST_HITS ? "Results:" : "First results:", hits, currentSearch.options, query);
        editor.overlays.open(currentSearch.results);
    }

    private List<Picker.Item> search(
            Query query, OpenBuffers open, Map<FileHits, Buffer> inBuffers, Progress progress) {
        List<Picker.Item> hits = new ArrayList<>();
        Progress stopsOnly = (done, total) -> progress.report(0, 0);
        Path folder = editor.environment.folder();
        Iterator<FileWalker.Entry> walk = new FileWalker(folder, null, (skipped, unreadable) -> {}).iterator();
        Iterator<Path> absent = open.absentUnder(folder).iterator();
        while (hits.size() < MOST_HITS && (walk.hasNext() || absent.hasNext())) {
            stopsOnly.report(0, 0);
            Path file = walk.hasNext() ? walk.next().path() : absent.next();
            OpenBuffers.Entry entry = open.find(file);
            Text text = entry != null ? entry.content().text() : read(file, stopsOnly);
            Search search = Search.of(query.isCode() ? query.in(syntaxOf(file, text)) : query, text, stopsOnly);
            FileHits places = new FileHits();
            if (entry != null) {
                inBuffers.put(places, entry.buffer());
            }
            for (Match match = search.next(0); match != null && hits.size() < MOST_HITS; ) {
                Text at = text.at(match.from());
                hits.add(hit(file, places, at, query));
                match = at.nextLineStart() < text.length() ? search.next(at.nextLineStart()) : null;
            }
        }
        return hits;
    }

    private SyntaxIndex syntaxOf(Path file, Text text) {
        return SyntaxIndex.forScript(languages.detect(file.toString(), text));
    }

    /** A file that is binary or cannot be read has nothing to find. */
    private static Text read(Path file, Progress progress) {
        try (Loader loader = Loader.open(file, null)) {
            return loader.isBinary() ? Text.EMPTY : loader.finish(progress).text();
        } catch (Failure unreadable) {
            return Text.EMPTY;
        }
    }

    private Picker.Item hit(Path path, FileHits places, Text at, Query query) {
        Position position = Position.of(at, at.offset(), 1);
        places.add(position);
        long from = at.at(Math.max(at.lineStart(), at.offset() - BYTES_BEFORE_MATCH))
                .snapped()
                .offset();
        boolean skipsText = from - at.lineStart() > EXCERPT_BYTES
                || !at.string(at.lineStart(), from).isBlank();
        long to = at.at(Math.min(at.lineEnd(), from + EXCERPT_BYTES)).snapped().offset();
        return new Picker.Item(
                editor.environment.nameOf(path) + ":" + position.line(),
                (skipsText ? "…" : "") + at.string(from, to).strip(),
                "",
                () -> {
                    opener.open(path);
                    editor.executor.awaitState();
                    editor.executor.goTo(places.locate(position, editor.buffer()));
                    currentSearch.mark(query);
                });
    }
}
