package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.EightBytes;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Document;
import dev.raze.editor.engine.matching.Query;
import dev.raze.editor.engine.matching.Replacement;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.SizeLimit;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.scripts.command.Call;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.ScriptTarget;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Warning;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.scripts.interpreter.Values;
import dev.raze.editor.storage.compression.DecompressingStream;
import dev.raze.editor.storage.disk.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;

/** A run with {@code --lines}: each line is a text of its own, and its result is written before more input is awaited. */
public final class StreamingRun {
    private static final int BOM_LENGTH = 3;
    private static final int READ_SIZE = 256 * 1024;
    private static final int LONGEST_LINE_MEGABYTES = 256;

    private final BatchOptions options;
    private final BatchScript script;
    private final BatchInputs inputs;
    private final BatchReport report;

    /** Whether many lines at once give what each would by itself, which is many times quicker. */
    private final boolean takesManyLines;

    private final boolean drafts;

    /** @param editorCommands asked for only to word the failure of a script that does not parse */
    public StreamingRun(
            BatchOptions options,
            Supplier<Registry> editorCommands,
            InputStream in,
            StandardStream out,
            StandardStream err) {
        this.options = options;
        script = BatchScript.of(options, editorCommands, in);
        if (script.summary().has(Trait.RENAMES_FILE)) {
            throw new Failure("--lines writes no file, so its script cannot rename one");
        }
        inputs = new BatchInputs(options, BatchRun.ownFiles(options, script), in);
        report = new BatchReport(options, out, err, false);
        takesManyLines = script.block().calls().stream().allMatch(this::keepsLinesApart);
        drafts = ScriptSummary.of(script.block(), script.macros()).allowsDraft();
        script.summary().hints().forEach(report::note);
    }

    /** Gives the exit status. */
    public int run() {
        while (!report.isUnwanted() && inputs.hasNext()) {
            BatchInput input = inputs.next();
            try {
                take(input);
            } catch (IOException | Failure e) {
                report.add(FileOutcome.failed(input, e));
            }
        }
        return report.exitStatus();
    }

    private void take(BatchInput input) throws IOException {
        if (input instanceof BatchInput.Stream stream) {
            new Source(input.name()).read(stream.in());
        } else if (input instanceof BatchInput.File file) {
            if (!file.walked() || options.decompresses() || !Loader.isBinary(file.path())) {
                try (InputStream in = Files.newInputStream(file.path())) {
                    new Source(input.name()).read(in);
                }
            }
        } else if (input instanceof BatchInput.Notice notice) {
            report.note(notice.name() + ": " + notice.message());
        } else {
            report.add(FileOutcome.failed(input, ((BatchInput.Unreachable) input).cause()));
        }
    }

    /** Whether a call edits each line with no regard to the others or to the cursor, and leaves line endings alone. */
    private boolean keepsLinesApart(Call call) {
        if (!call.has(Trait.LINE_BY_LINE)) {
            return false;
        }
        try {
            return Values.resolveConstant(call, script.values()).values().stream()
                    .allMatch(argument -> argument instanceof Query query
                            ? query.seesOneLine()
                            : argument instanceof Replacement with
                                    && with.source().chars().noneMatch(Ending::isCrOrLf));
        } catch (Failure dependsOnTheLine) {
            return false;
        }
    }

    /** One input, and how far it has been read. */
    private final class Source {
        private final String name;
        private final State start;
        private long linesDone;

        Source(String name) {
            this.name = name;
            start = script.withValues(State.of(Text.EMPTY, Ending.LF, options.languageOf(name, Text.EMPTY)), name);
        }

        void read(InputStream raw) throws IOException {
            InputStream in = options.decompresses() ? DecompressingStream.ifCompressed(raw, SizeLimit.STANDARD) : raw;
            byte[] buffer = new byte[READ_SIZE];
            int held = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer, held, buffer.length - held)) {
                int size = held + count;

                int end = size;
                while (end > held && buffer[end - 1] != '\n') {
                    end--;
                }
                end = end > held ? end : 0;
                edit(buffer, end);
                if (report.isUnwanted()) {
                    return;
                }
                held = size - end;
                System.arraycopy(buffer, end, buffer, 0, held);
                if (held >= LONGEST_LINE_MEGABYTES << 20) {
                    throw new Failure("line " + (linesDone + 1) + " is longer than " + LONGEST_LINE_MEGABYTES + " MB");
                }
                buffer = held < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * held);
            }
            edit(buffer, held);
        }

        /** A byte order mark is no part of the first line, as it is none of a file's text. */
        private void edit(byte[] bytes, int end) {
            String first = linesDone == 0 ? HexFormat.of().formatHex(bytes, 0, Math.min(end, BOM_LENGTH)) : "";
            if (first.startsWith("fffe") || first.startsWith("feff")) {
                throw new Failure("--lines cannot read UTF-16; use each-line");
            }
            if (first.equals("efbbbf")) {
                new Results().write(script.prints() ? Text.EMPTY : Text.of("\uFEFF"));
                editLines(Arrays.copyOfRange(bytes, BOM_LENGTH, end), end - BOM_LENGTH);
            } else {
                editLines(bytes, end);
            }
        }

        private void editLines(byte[] bytes, int end) {
            if (end == 0 || (takesManyLines && editAtOnce(bytes, end))) {
                return;
            }
            Results results = new Results();
            for (int from = 0, to; from < end; from = to, linesDone++) {
                to = Math.min(end, EightBytes.indexOf(bytes, from, end, (byte) '\n') + 1);
                Ending ending =
                        to - from > 1 && bytes[to - 2] == '\r' && bytes[to - 1] == '\n' ? Ending.CRLF : Ending.LF;
                try {
                    results.add(run(Arrays.copyOfRange(bytes, from, to), ending, results.warnings));
                } catch (Failure e) {
                    results.write();
                    results = new Results();
                    report.fail(name + ":" + (linesDone + 1) + ": " + e.getMessage());
                }
                // A program may be slow, so its result does not wait for the lines that were read with it.
                if (script.summary().has(Trait.RUNS_PROGRAM) || results.text.length() > READ_SIZE) {
                    results.write();
                    results = new Results();
                }
                if (report.isUnwanted()) {
                    return;
                }
            }
            results.write();
        }

        /** False if some line fails, which only a run on each can name. */
        private boolean editAtOnce(byte[] bytes, int end) {
            Results results = new Results();
            State after;
            try {
                after = run(Arrays.copyOf(bytes, end), Ending.LF, results.warnings);
            } catch (Failure e) {
                return false;
            }
            results.write(after.text());
            linesDone += EightBytes.count(bytes, 0, end, (byte) '\n');
            return true;
        }

        private State run(byte[] bytes, Ending ending, List<Warning> warnings) {
            Text text = Text.of(bytes);
            State before = start.with(drafts ? Document.draftOf(text) : Document.of(text))
                    .with(start.conventions().with(ending))
                    .with(ScriptTarget.of(name, linesDone));
            State after = script.run(before, Progress.NONE, warnings::add);
            if (after.encoding() != null) {
                throw new Failure("--lines cannot change the encoding");
            }
            return after;
        }

        /** What some lines gave, gathered for one write. */
        private final class Results {
            final TextBuilder text = new TextBuilder();
            final List<Warning> warnings = new ArrayList<>();
            private boolean hasReports;

            void add(State after) {
                Text result = script.prints() ? after.printed() : after.text();
                text.append(result, 0, result.length());
                hasReports |= after.target().reports().length() > 0;
            }

            void write() {
                write(text.build());
            }

            void write(Text output) {
                report.add(new FileOutcome(
                        FileOutcome.Result.SAME, output, null, new FileOutcome.Remarks(name, warnings, hasReports)));
            }
        }
    }
}
