package dev.raze.editor.scripts.batch;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.command.Warning;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.scripts.interpreter.Parser;
import dev.raze.editor.scripts.interpreter.Runner;
import dev.raze.editor.scripts.interpreter.ScriptFailure;
import dev.raze.editor.scripts.interpreter.ScriptSummary;
import dev.raze.editor.scripts.interpreter.Scripts;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The script of a run, parsed whole with every macro that it plays.
 *
 * @param values what {@code --arg} gave
 */
record BatchScript(
        Block block, Macros macros, ScriptSummary summary, Map<String, String> values, Runner.Purpose purpose) {
    static BatchScript of(BatchOptions options, Supplier<Registry> editorCommands, InputStream in) {
        String source = options.scriptFile() != null ? read(options.scriptFile(), in) : joined(options.lines());
        try {
            return parse(Scripts.registry(), options, source);
        } catch (ScriptFailure mistake) {
            // The editor's commands are slow to load, and are needed only for a more exact message.
            parse(editorCommands.get(), options, source);
            throw mistake;
        }
    }

    /** Whether its output is what it prints, and not the text. */
    boolean prints() {
        return summary.has(Trait.PRINTS);
    }

    /** A state with the script's values, for a file whose name is to be {@code $file}. */
    State withValues(State start, String name) {
        return start.withValues(values).withValues(Map.of(State.FILE, name));
    }

    State run(State start, Progress progress, Consumer<Warning> warnings) {
        return new Runner(macros, progress, purpose).warningTo(warnings).run(block, start);
    }

    private static BatchScript parse(Registry registry, BatchOptions options, String source) {
        Macros macros = Macros.standard(registry);
        Block block = options.macro() != null
                ? macros.load(options.macro())
                : Parser.parse(registry, Objects.requireNonNullElse(options.scriptFile(), "-e"), source);
        ScriptSummary summary = ScriptSummary.of(block, macros, options.values());
        summary.requireValues();
        if (summary.has(Trait.RENAMES_FILE)
                && summary.needsFileName()
                && !BatchRun.base(options.allNames()).equals(BatchRun.base(List.of()))) {
            throw new Failure(
                    "rename-file starts from the current folder and $file does not, so run raze in a folder that holds all the files");
        }
        boolean bytesOnly = options.undoPatch() == null
                && List.of(OutputMode.PRINT, OutputMode.IN_PLACE, OutputMode.CHECK)
                        .contains(options.mode());
        return new BatchScript(
                block, macros, summary, options.values(), bytesOnly ? Runner.Purpose.BYTES : Runner.Purpose.CHANGES);
    }

    private static String joined(List<String> lines) {
        for (String line : lines) {
            if (ArgumentCheck.isGarbled(line)) {
                throw new Failure("-e: the script is not UTF-8; write a byte as in \"\\xE9\", or use -f");
            }
        }
        return String.join("\n", lines);
    }

    private static String read(String name, InputStream in) {
        try {
            return name.equals("-") ? Scripts.read(in) : Scripts.read(Path.of(name));
        } catch (Failure e) {
            throw new Failure(name + ": " + e.getMessage());
        }
    }
}
