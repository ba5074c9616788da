package dev.raze.editor.features.results;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.features.places.LineRelocator;
import dev.raze.editor.features.places.Locator;
import dev.raze.editor.storage.disk.FileIdentity;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.workbench.buffer.OpenBuffers;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Environment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lines of some places, gathered in one text.
 *
 * @param owners the range of each line in it
 * @param language that of all the files, or plain if they differ
 * @param leftOut the places that could not be read, each with the cause
 */
record Excerpts(
        Text text,
        RangeSet<SourceLine> owners,
        List<SourceFile> files,
        Language language,
        long largestNumber,
        List<String> leftOut) {

    /** Reads the files, and takes those that are open from their buffers. It runs on another thread. */
    static final class Reader {
        private final Environment environment;
        private final Languages languages;
        private final OpenBuffers open;
        private final long context;
        private final TextBuilder text = new TextBuilder();
        private final List<RangeSet.Range<SourceLine>> owners = new ArrayList<>();
        private final List<SourceFile> files = new ArrayList<>();
        private final Set<String> leftOut = new LinkedHashSet<>();

        /** The language is detected once for each, since that costs as much as reading a small file. */
        private final Set<String> extensions = new HashSet<>();

        private @Nullable Language language;
        private long largestNumber;
        private int excerpts;

        /** @param context how many lines to take before and after each place */
        Reader(Editor editor, long context) {
            environment = editor.environment;
            languages = editor.preferences.languages();
            editor.workspace.buffers().forEach(editor::awaitLoaded);
            open = new OpenBuffers(editor.workspace.buffers());
            this.context = context;
        }

        Excerpts read(List<Locator> locators, Progress progress) {
            Map<Path, List<Locator>> byName = new LinkedHashMap<>();
            for (Locator locator : locators) {
                if (locator.file() == null) {
                    leftOut.add("a buffer that has no file");
                } else {
                    byName.computeIfAbsent(locator.file(), file -> new ArrayList<>())
                            .add(locator);
                }
            }
            Map<FileIdentity, List<Locator>> byFile = new LinkedHashMap<>();
            byName.forEach((path, places) -> byFile.computeIfAbsent(FileIdentity.of(path), file -> new ArrayList<>())
                    .addAll(places));
            for (List<Locator> places : byFile.values()) {
                progress.report(files.size(), byFile.size());
                Path path = Objects.requireNonNull(places.get(0).file());
                try {
                    add(path, contentOf(path, progress), places);
                } catch (Failure failure) {
                    leftOut.add(environment.nameOf(path) + " (" + failure.getMessage() + ")");
                }
            }
            return new Excerpts(
                    text.build(),
                    RangeSet.of(owners),
                    files,
                    Objects.requireNonNullElse(language, Language.PLAIN),
                    largestNumber,
                    List.copyOf(leftOut));
        }

        private LoadedFile contentOf(Path path, Progress progress) {
            OpenBuffers.Entry entry = open.find(path);
            if (entry == null && !Files.isRegularFile(path)) {
                throw new Failure("there is no such file");
            }
            return entry != null ? entry.content() : Loader.load(path, null, (done, total) -> progress.report(0, 0));
        }

        private void add(Path path, LoadedFile content, List<Locator> places) {
            Text source = content.text();
            SourceFile file = new SourceFile(path, environment.nameOf(path), content);
            files.add(file);
            if (extensions.add(file.name.substring(file.name.lastIndexOf('.') + 1))) {
                Language own = languages.detect(path.toString(), source);
                language = language == null || language.id().equals(own.id()) ? own : Language.PLAIN;
            }
            LineRelocator relocator = new LineRelocator(source);
            long[] lines = places.stream()
                    .mapToLong(place -> relocator.lineOf(place, place.line()))
                    .sorted()
                    .toArray();
            // The empty rest after a final line ending is no context.
            long count = source.at(source.length()).lineStart() == source.length()
                    ? source.lineCount() - 1
                    : source.lineCount();
            long next = -1;
            for (long line : lines) {
                if (Math.max(0, line - context) > next) {
                    excerpts++;
                    next = Math.max(0, line - context);
                }
                for (; next <= line || (next - line <= context && next < count); next++) {
                    source = source.atLine(next);
                    copyLine(file, source);
                }
            }
        }

        private void copyLine(SourceFile file, Text at) {
            long start = at.lineStart();
            SourceLine line = new SourceLine(
                    file,
                    at.lineNumber() + 1,
                    excerpts,
                    start,
                    at.lineEnd() - start,
                    at.line().ending(),
                    text.length());
            text.append(at, start, at.lineEnd()).append("\n");
            file.lines.add(line);
            owners.add(new RangeSet.Range<>(line.copiedTo(), text.length(), line));
            largestNumber = Math.max(largestNumber, line.number());
        }
    }
}
