package dev.raze.editor.cli;

import dev.raze.editor.change.Change;
import dev.raze.editor.cli.Outcome.Result;
import dev.raze.editor.command.State;
import dev.raze.editor.file.Backup;
import dev.raze.editor.file.Encoding;
import dev.raze.editor.file.Loaded;
import dev.raze.editor.file.Loader;
import dev.raze.editor.file.Status;
import dev.raze.editor.text.Failure;
import dev.raze.editor.text.Progress;
import dev.raze.editor.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a run does with each input: read it, run the script, and save or describe the result. Any thread may use it.
 *
 * @param forced null to detect each file's encoding
 * @param forReading whether the output goes to a person, who is better served by UTF-8 than by the file's encoding
 */
record Job(Script script, Mode mode, @Nullable Encoding forced, boolean forReading, Halt halt) {
    /** Throws nothing: a failure is an outcome, and the other files go on. */
    Outcome run(Input input) {
        try {
            if (input instanceof Input.File file) {
                return runOn(file);
            }
            if (input instanceof Input.Stream stream) {
                return edit(input, Loader.open(stream.in(), forced).finish(halt));
            }
            return Outcome.failed(input, ((Input.Unreachable) input).cause());
        } catch (Progress.Stopped e) {
            return Outcome.SKIPPED;
        } catch (IOException | RuntimeException | Error e) {
            return Outcome.failed(input, e);
        }
    }

    private Outcome runOn(Input.File file) throws IOException {
        if (mode == Mode.IN_PLACE && !file.status().isRegular()) {
            throw new Failure(file.status().notAFile());
        }
        Backup backup =
                mode == Mode.IN_PLACE ? Backup.find(file.path(), file.status().stamp()) : null;
        if (backup == null) {
            return read(file, file.status());
        }
        if (!backup.fileIsTorn()) {
            throw new Failure("a save was interrupted, and the file has changed since; open it in raze to restore or"
                    + " discard the backup " + backup.location());
        }
        backup.restore();
        Outcome outcome = read(file, Status.of(file.path()));
        String restored = file.name() + ": restored from the backup of an interrupted save";
        return outcome.message() != null ? outcome : new Outcome(outcome.result(), outcome.output(), restored);
    }

    private Outcome read(Input.File file, Status status) throws IOException {
        try (Loader loader = Loader.open(file.path(), status, forced)) {
            return file.walked() && loader.isBinary() ? Outcome.SKIPPED : edit(file, loader.finish(halt));
        }
    }

    private Outcome edit(Input input, Loaded loaded) throws IOException {
        State before = State.of(loaded.text(), loaded.ending());
        State after = script.run(before, halt);
        boolean changed = !after.text().sameBytes(loaded.text());
        Encoding encoding = loaded.encoding();
        Text output =
                switch (mode) {
                    case PRINT ->
                        script.prints()
                                ? after.printed()
                                : forReading ? after.text() : encoding.encode(after.text(), halt);
                    case IN_PLACE -> {
                        if (changed) {
                            halt.save(((Input.File) input).path(), after.text(), loaded);
                        }
                        yield after.printed();
                    }
                    case DIFF -> changed ? Diff.of(diffName(input), change(before, after), encoding, halt) : Text.EMPTY;
                    case CHECK -> {
                        if (changed) {
                            encoding.check(after.text(), halt);
                        }
                        yield changed ? Text.of(Visible.of(input.name()).concat("\n")) : Text.EMPTY;
                    }
                };
        return new Outcome(changed ? Result.CHANGED : Result.SAME, output, null);
    }

    private static Change change(State before, State after) {
        return new Change(before.text(), after.text(), after.document().deltaSince(before.document()));
    }

    private static DiffName diffName(Input input) throws IOException {
        return input instanceof Input.File file && file.status().isRegular()
                ? DiffName.of(file.path(), Path.of(""))
                : DiffName.STANDARD_INPUT;
    }
}
