package dev.raze.editor.batch;

import dev.raze.editor.base.Failure;
import dev.raze.editor.base.Progress;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.command.Trait;
import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Parser;
import dev.raze.editor.script.Runner;
import dev.raze.editor.script.ScriptFailure;
import dev.raze.editor.script.ScriptSummary;
import dev.raze.editor.script.Scripts;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The script of a run, parsed whole with every macro that it plays.
 *
 * @param prints whether its output is what it prints, and not the text
 */
record BatchScript(Block block, Macros macros, boolean prints) {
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

    State run(State start, Progress progress) {
        return new Runner(macros, progress).run(block, start);
    }

    private static BatchScript parse(Registry registry, BatchOptions options, String source) {
        Macros macros = Macros.standard(registry);
        Block block = options.macro() != null
                ? macros.load(options.macro())
                : Parser.parse(registry, Objects.requireNonNullElse(options.scriptFile(), "-e"), source);
        return new BatchScript(block, macros, ScriptSummary.of(block, macros).has(Trait.PRINTS));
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
