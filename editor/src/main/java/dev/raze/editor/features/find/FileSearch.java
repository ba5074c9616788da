package dev.raze.editor.features.find;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.matching.Match;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Search;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.syntax.SyntaxIndex;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.features.places.PlaceItem;
import dev.raze.editor.features.review.ParallelTasks;
import dev.raze.editor.scripts.batch.GlobFilter;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.project.FileWalker;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Searches the files under the working folder, with open buffers as they are now, and finds each matching line once. */
final class FileSearch {
    static final int MOST_HITS = 200_000;

    private static final int BYTES_BEFORE_MATCH = 32;
    private static final int EXCERPT_BYTES = 200;

    /** A thread takes this many files at a time, since handing over a small one costs more than searching it. */
    private static final int FILES_IN_TASK = 64;

    private final Environment environment;
    private final Languages languages;
    private final OpenBuffers open;
    private final Query query;
    private final GlobFilter globs;
    private final Queue<List<PlaceItem>> found = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Boolean> firstFound = new CompletableFuture<>();
    private volatile int hits;

    private record Candidate(Path path, long size, boolean mayBeOpen) {}

    FileSearch(Editor editor, Query query, GlobFilter globs) {
        environment = editor.environment;
        languages = editor.preferences.languages();
        open = new OpenBuffers(editor.workspace.buffers().stream()
                .filter(buffer -> buffer.loading() == null)
                .toList());
        this.query = query;
        this.globs = globs;
    }

    /** For another thread. The listener hears, on that thread, each time that there is more to {@link #take}. */
    void run(Runnable listener, Progress progress) {
        Progress stopsOnly = (done, total) -> progress.report(0, 0);
        try {
            ParallelTasks.run(
                    tasks(stopsOnly),
                    Runtime.getRuntime().availableProcessors(),
                    files -> search(files, stopsOnly),
                    places -> deliver(places, listener));
        } finally {
            firstFound.complete(true);
        }
    }

    /** Waits until something is found, or the search has ended. */
    boolean awaitFirst() {
        return firstFound.join();
    }

    /** Likewise, but for a short while at most. */
    boolean awaitFirst(long millis) {
        return firstFound
                .copy()
                .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
                .join();
    }

    /** What was found since the last call, in the order of the files. */
    List<PlaceItem> take() {
        List<PlaceItem> all = new ArrayList<>();
        for (List<PlaceItem> some = found.poll(); some != null; some = found.poll()) {
            all.addAll(some);
        }
        return all;
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // Only the thread that runs the search writes it.
    private void deliver(List<PlaceItem> places, Runnable listener) {
        int count = Math.min(places.size(), MOST_HITS - hits);
        if (count > 0) {
            hits += count;
            found.add(places.subList(0, count));
            firstFound.complete(true);
            listener.run();
        }
    }

    private Iterator<List<Candidate>> tasks(Progress progress) {
        Path folder = environment.folder();
        Predicate<FileWalker.Entry> leavesOut = entry -> {
            progress.report(0, 0);
            return globs.leavesOut(entry) || (!entry.attributes().isDirectory() && !globs.takes(entry));
        };
        Iterator<FileWalker.Entry> walk =
                new FileWalker(folder, null, (skipped, unreadable) -> {}, false, leavesOut).iterator();
        Iterator<Path> absent = open.absentUnder(folder).stream()
                .filter(file -> globs.takes(folder, file))
                .iterator();
        Set<Object> openKeys = open.fileKeys();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return hits < MOST_HITS && (walk.hasNext() || absent.hasNext());
            }

            @Override
            public List<Candidate> next() {
                List<Candidate> files = new ArrayList<>();
                while (files.size() < FILES_IN_TASK && hasNext()) {
                    files.add(
                            walk.hasNext() ? candidate(walk.next(), openKeys) : new Candidate(absent.next(), 0, true));
                }
                return files;
            }
        };
    }

    private static Candidate candidate(FileWalker.Entry file, Set<Object> openKeys) {
        Object key = file.attributes().fileKey();
        return new Candidate(file.path(), file.attributes().size(), key == null || openKeys.contains(key));
    }

    private List<PlaceItem> search(List<Candidate> files, Progress progress) {
        List<PlaceItem> places = new ArrayList<>();
        FileScreen screen = new FileScreen(query);
        for (Candidate candidate : files) {
            progress.report(0, 0);
            Path file = candidate.path;
            OpenBuffers.Entry entry = candidate.mayBeOpen ? open.find(file) : null;
            if (entry == null && !screen.mayMatch(file, candidate.size)) {
                continue;
            }
            Text text = entry != null ? entry.content().text() : read(file, progress);
            Search search = Search.of(query.isCode() ? query.in(syntaxOf(file, text)) : query, text, progress);
            Match match = search.next(0);
            String name = match == null ? "" : environment.nameOf(file);
            while (match != null && hits + places.size() < MOST_HITS) {
                progress.report(0, 0);
                text = text.at(match.from());
                Locator locator =
                        Locator.of(file, entry == null ? null : entry.buffer(), text, match.from(), match.to());
                places.add(new PlaceItem(locator, name + ":" + (text.lineNumber() + 1), excerpt(text)));
                match = text.nextLineStart() < text.length() ? search.next(text.nextLineStart()) : null;
            }
        }
        return places;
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

    private static String excerpt(Text at) {
        long from = at.at(Math.max(at.lineStart(), at.offset() - BYTES_BEFORE_MATCH))
                .snapped()
                .offset();
        boolean skipsText = from - at.lineStart() > EXCERPT_BYTES
                || !at.string(at.lineStart(), from).isBlank();
        long to = at.at(Math.min(at.lineEnd(), from + EXCERPT_BYTES)).snapped().offset();
        return (skipsText ? "…" : "") + at.string(from, to).strip();
    }
}
