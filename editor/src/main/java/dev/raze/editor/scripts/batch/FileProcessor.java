package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Change;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.FileOutcome.Result;
import dev.raze.editor.scripts.command.ScriptTarget;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Warning;
import dev.raze.editor.storage.compression.Compression;
import dev.raze.editor.storage.compression.Container;
import dev.raze.editor.storage.compression.DecompressingStream;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.storage.disk.FileContent;
import dev.raze.editor.storage.disk.FileStamp;
import dev.raze.editor.storage.disk.FileStatus;
import dev.raze.editor.storage.disk.LoadedFile;
import dev.raze.editor.storage.disk.Loader;
import dev.raze.editor.storage.save.Backup;
import dev.raze.editor.storage.save.Saver;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a run does with each input: read it, run the script, and save or describe the result. Any thread may use it.
 *
 * @param forReading whether the output goes to a person, who is better served by UTF-8 than by the file's encoding
 * @param base the folder that the names in a diff start from
 */
record FileProcessor(
        BatchScript script,
        BatchOptions options,
        boolean forReading,
        Path base,
        @Nullable UndoPatch undoPatch,
        Renames renames,
        BatchCanceller canceller) {
    /** Throws nothing: a failure is an outcome, and the other files go on. */
    FileOutcome run(BatchInput input) {
        try {
            if (input instanceof BatchInput.File file) {
                return runOn(file);
            }
            if (input instanceof BatchInput.Stream stream) {
                InputStream in = options.decompresses()
                        ? DecompressingStream.ifCompressed(stream.in(), SizeLimit.STANDARD)
                        : stream.in();
                return edit(input, Loader.open(in, options.encoding()).finish(canceller));
            }
            if (input instanceof BatchInput.Notice notice) {
                return new FileOutcome(Result.SKIPPED, Text.EMPTY, notice.name() + ": " + notice.message());
            }
            return FileOutcome.failed(input, ((BatchInput.Unreachable) input).cause());
        } catch (Progress.Stopped e) {
            return FileOutcome.SKIPPED;
        } catch (IOException | RuntimeException | Error e) {
            return FileOutcome.failed(input, e);
        }
    }

    private FileOutcome runOn(BatchInput.File file) throws IOException {
        if (options.mode() == OutputMode.IN_PLACE && !file.status().isRegular()) {
            throw new Failure(file.status().notAFile());
        }
        Backup backup = options.mode() == OutputMode.IN_PLACE
                ? Backup.find(file.path(), file.status().stamp())
                : null;
        if (backup == null) {
            return read(file, file.status());
        }
        if (!backup.fileIsTorn()) {
            throw new Failure("a save was interrupted, and the file has changed since; open it in raze to restore or"
                    + " discard the backup " + backup.location());
        }
        backup.restore();
        FileOutcome outcome = read(file, FileStatus.of(file.path()));
        String restored = file.name() + ": restored from the backup of an interrupted save";
        return outcome.message() != null
                ? outcome
                : new FileOutcome(outcome.result(), outcome.output(), restored, outcome.remarks());
    }

    private FileOutcome read(BatchInput.File file, FileStatus status) throws IOException {
        try (Loader loader = options.decompresses()
                ? Loader.openDecompressing(file.path(), options.encoding(), SizeLimit.STANDARD)
                : Loader.open(file.path(), status, options.encoding())) {
            if (!file.walked() || !loader.isBinary()) {
                return edit(file, loader.finish(canceller));
            }
            Container container = loader.skimContainer();
            requireSound(container);
            Compression promised = container == null && options.decompresses() ? Compression.byName(file.path()) : null;
            if (promised != null) {
                throw new Failure("the " + promised.label() + " data is damaged, or is of another format");
            }
            return FileOutcome.SKIPPED;
        }
    }

    private static void requireSound(@Nullable Container container) {
        if (container != null && container.damage() != null) {
            throw new Failure("the " + container.format().label() + " data " + container.damage());
        }
    }

    private FileOutcome edit(BatchInput input, LoadedFile loaded) throws IOException {
        Container container = loaded.container();
        requireSound(container);
        String name = container == null ? input.name() : container.innerName(input.name());
        State before = State.of(loaded.text(), loaded.ending(), options.languageOf(name, loaded.text()));
        List<Warning> warnings = new ArrayList<>();
        State start = script.withValues(
                before, script.summary().needsFileName() ? diffName(input).decoded() : "");
        State after = script.run(start.with(ScriptTarget.of(input.name(), 0)), canceller, warnings::add);
        FileOutcome.Remarks remarks = new FileOutcome.Remarks(
                input.name(), warnings, after.target().reports().length() > 0);
        if (after.target().newPath() != null && options.mode() == OutputMode.PRINT) {
            warnings.add(new Warning("rename-file moves nothing without -i; see what it would do with --diff", true));
        } else if (after.target().newPath() != null) {
            if (!(input instanceof BatchInput.File file) || !file.status().isRegular()) {
                throw new Failure("rename-file: only a file can be renamed");
            }
            Path target = targetOf(file, after);
            if (target != null) {
                renames.add(file, target, () -> conclude(input, target, loaded, before, after, remarks));
                return FileOutcome.SKIPPED;
            }
        }
        return conclude(input, null, loaded, before, after, remarks);
    }

    private @Nullable Path targetOf(BatchInput.File file, State after) {
        Path target = Renames.targetOf(file.path(), after, Path.of(""));
        if (target != null && (options.mode() == OutputMode.DIFF || undoPatch != null) && !target.startsWith(base)) {
            throw new Failure("rename-file: a patch cannot reach " + target + " from " + base);
        }
        return target;
    }

    /** Saves or describes a result, which goes to {@code target} if there is one. */
    private FileOutcome conclude(
            BatchInput input,
            @Nullable Path target,
            LoadedFile loaded,
            State before,
            State after,
            FileOutcome.Remarks remarks)
            throws IOException {
        Encoding encoding = Objects.requireNonNullElse(after.encoding(), loaded.encoding());
        boolean edited = encoding.equals(loaded.encoding())
                ? !after.text().sameBytes(loaded.text())
                : !encoding.encode(after.text(), canceller)
                        .sameBytes(loaded.encoding().encode(loaded.text(), canceller));
        boolean changed = edited || target != null;
        Text named = changed && options.checks()
                ? Text.of(ControlEscaper.of(input.name()).concat("\n"))
                : Text.EMPTY;
        Text output =
                switch (options.mode()) {
                    case PRINT ->
                        script.prints()
                                ? after.printed()
                                : forReading ? after.text() : encoding.encode(after.text(), canceller);
                    case IN_PLACE -> {
                        if (changed) {
                            save(((BatchInput.File) input).path(), target, edited, loaded, before, after, encoding);
                        }
                        yield named.concat(after.printed());
                    }
                    case DIFF ->
                        changed
                                ? DiskDiff.of(
                                        diffName(input),
                                        target == null ? diffName(input) : DiffName.of(target, base),
                                        change(before, after),
                                        loaded.encoding(),
                                        encoding,
                                        canceller)
                                : Text.EMPTY;
                    case CHECK -> {
                        if (changed) {
                            encoding.check(after.text(), canceller);
                        }
                        yield named;
                    }
                };
        String doubt = edited && loaded.doubtful() ? doubtAbout(input.name(), loaded) : null;
        boolean showsPrinted = options.mode() == OutputMode.PRINT || options.mode() == OutputMode.IN_PLACE;
        return new FileOutcome(
                changed ? Result.CHANGED : Result.SAME,
                showsPrinted ? output : output.concat(after.target().reports()),
                doubt,
                remarks);
    }

    static String doubtAbout(String name, LoadedFile file) {
        return name + ": read as " + file.encoding().label()
                + ", which is a doubtful guess; name the encoding with --encoding";
    }

    private void save(
            Path path,
            @Nullable Path target,
            boolean edited,
            LoadedFile over,
            State before,
            State after,
            Encoding encoding)
            throws IOException {
        if (undoPatch != null && over.container() != null) {
            throw new Failure("--undo-patch cannot take back a change to a compressed file, so it is left as it is");
        }
        FileContent content = FileContent.of(after.text(), encoding, over.container(), canceller);
        Path place = Objects.requireNonNullElse(target, path);
        Consumer<FileStamp> write = stamp -> {
            if (edited) {
                Saver.saveOver(place, over.stamped(stamp), content, canceller);
            }
        };
        Runnable save = target == null
                ? () -> write.accept(over.stamp())
                : () -> Renames.move(path, over.stamp(), target, write);
        canceller.finishing(
                undoPatch == null
                        ? save::run
                        : () -> undoPatch.record(path, place, change(before, after), over.encoding(), encoding, save));
    }

    static Change change(State before, State after) {
        return new Change(before.text(), after.text(), after.document().deltaSince(before.document()));
    }

    private DiffName diffName(BatchInput input) throws IOException {
        return input instanceof BatchInput.File file && file.status().isRegular()
                ? DiffName.of(file.path(), base)
                : DiffName.STANDARD_INPUT;
    }
}
