package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.ScriptTarget;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Printer;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a script would do to each file of a run, for a review. The files are found as they are asked for, and once. */
public final class ScriptEdits implements Iterable<FileEdit> {
    private final BatchOptions options;
    private final BatchScript script;
    private final Path base;

    /** Where the paths of {@code rename-file} start. */
    private final Path current;

    private final @Nullable UndoPatch undoPatch;
    private final BatchInputs inputs;
    private final Queue<String> notes = new ConcurrentLinkedQueue<>();

    private ScriptEdits(BatchOptions options, BatchScript script, Path base, Path current) {
        this.current = current;
        this.options = options;
        this.script = script;
        this.base = base;
        undoPatch = options.undoPatch() == null ? null : UndoPatch.open(Path.of(options.undoPatch()), base);
        if (undoPatch != null && script.summary().has(Trait.RENAMES_FILE)) {
            undoPatch.expectRenames();
        }
        inputs = new BatchInputs(options, BatchRun.ownFiles(options, script), InputStream.nullInputStream());
        notes.addAll(script.summary().hints());
    }

    /** The editor's commands are asked for only to word the failure of a script that does not parse. */
    public static ScriptEdits of(BatchOptions options, Supplier<Registry> editorCommands, InputStream in) {
        return new ScriptEdits(
                options, BatchScript.of(options, editorCommands, in), BatchRun.base(options.allNames()), Path.of(""));
    }

    /** It reads the macros that the script plays. */
    public static ScriptEdits under(Path folder, Block block, Macros macros, Map<String, String> values) {
        ScriptSummary summary = ScriptSummary.of(block, macros, values);
        return new ScriptEdits(
                BatchOptions.forFolder(folder),
                new BatchScript(block, macros, summary, values, Runner.Purpose.CHANGES),
                folder,
                folder);
    }

    /** The script on one line, without the opening that all recordings share. */
    public String title() {
        return Printer.print(script.block())
                .strip()
                .replaceAll("(?<=\\{)\n *|\n *(?=})", " ")
                .replaceAll("\n *", "; ")
                .replaceFirst("^(?:assume-language \\S+; )?(?:detect-indent; )?", "");
    }

    /** How many files to handle at once. */
    public int jobs() {
        int cores = Runtime.getRuntime().availableProcessors();
        return Math.min(Objects.requireNonNullElse(options.jobs(), cores), BatchRun.MOST_JOBS);
    }

    public @Nullable UndoPatch undoPatch() {
        return undoPatch;
    }

    /** Closes the undo patch, and gives what the user should be told besides failures. */
    public List<String> finish(boolean changedAny) {
        if (undoPatch != null) {
            undoPatch.close();
            if (undoPatch.holdsEarlierPatch()) {
                notes.add(options.undoPatch() + ": " + BatchRun.EARLIER_PATCH);
            } else if (changedAny && !base.equals(BatchRun.base(List.of()))) {
                notes.add(BatchRun.OTHER_FOLDER + base);
            }
        }
        return notes.stream().distinct().toList();
    }

    @Override
    public Iterator<FileEdit> iterator() {
        return stream().iterator();
    }

    public Stream<FileEdit> stream() {
        return Stream.generate(this::next).takeWhile(Optional::isPresent).map(Optional::orElseThrow);
    }

    /** The edit of a file that so far is only a buffer, and that no walk finds. */
    public FileEdit ofBuffer(Path path) {
        return FileEdit.of(path, (file, progress) -> run(path, file, progress));
    }

    private FileEdit.Result run(Path path, LoadedFile file, Progress progress) {
        State before = State.of(file.text(), file.ending(), options.languageOf(path.toString(), file.text()));
        String name = (path.startsWith(base) ? base.relativize(path) : path).toString();
        State start = script.withValues(before, script.summary().needsFileName() ? nameOf(path) : "");
        State after = script.run(
                start.with(ScriptTarget.of(name, 0)),
                progress,
                warning -> notes.add(warning.isAboutScript() ? warning.message() : name + ": " + warning.message()));
        notes.addAll(after.target().reports().toString().lines().toList());
        return new FileEdit.Result(
                FileProcessor.change(before, after),
                Objects.requireNonNullElse(after.encoding(), file.encoding()),
                Renames.targetOf(path, after, current));
    }

    private String nameOf(Path path) {
        try {
            return Files.exists(path)
                    ? DiffName.of(path, base).decoded()
                    : base.relativize(path).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<FileEdit> next() {
        while (inputs.hasNext()) {
            BatchInput input = inputs.next();
            if (!(input instanceof BatchInput.Notice notice)) {
                return Optional.of(new ScriptEdit(input));
            }
            notes.add(notice.name() + ": " + notice.message());
        }
        return Optional.empty();
    }

    private final class ScriptEdit implements FileEdit {
        private final BatchInput input;

        ScriptEdit(BatchInput input) {
            this.input = input;
        }

        @Override
        public Path path() {
            return (input instanceof BatchInput.File file ? file.path() : Path.of(input.name())).toAbsolutePath();
        }

        @Override
        public @Nullable LoadedFile read(@Nullable LoadedFile open, Progress progress) {
            if (!(input instanceof BatchInput.File file)) {
                throw new Failure(ErrorText.describe(((BatchInput.Unreachable) input).cause()));
            }
            if (!file.status().isRegular()) {
                throw new Failure(file.status().notAFile());
            }
            try (Loader loader = Loader.open(file.path(), file.status(), options.encoding())) {
                return file.walked() && loader.isBinary() ? null : open != null ? open : loader.finish(progress);
            }
        }

        @Override
        public Result apply(LoadedFile file, Progress progress) {
            Result result = run(path(), file, progress);
            if (file.doubtful() && !result.change().delta().isEmpty()) {
                notes.add(FileProcessor.doubtAbout(input.name(), file));
            }
            return result;
        }
    }
}
