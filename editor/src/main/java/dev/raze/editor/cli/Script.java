package dev.raze.editor.cli;

import dev.raze.editor.command.Block;
import dev.raze.editor.command.Registry;
import dev.raze.editor.command.State;
import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Outline;
import dev.raze.editor.script.Parser;
import dev.raze.editor.script.Runner;
import dev.raze.editor.script.Scripts;
import dev.raze.editor.text.Failure;
import dev.raze.editor.text.Progress;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * The script of a run, parsed whole with every macro that it plays.
 *
 * @param prints whether its output is what it prints, and not the text
 */
record Script(Block block, Macros macros, boolean prints) {
    static Script of(Options options, InputStream in) {
        Registry registry = Scripts.registry();
        Macros macros = Macros.standard(registry);
        Block block;
        if (options.macro != null) {
            block = macros.load(options.macro);
        } else if (options.scriptFile != null) {
            block = Parser.parse(registry, options.scriptFile, read(options.scriptFile, in));
        } else {
            for (String line : options.lines) {
                if (Arguments.isGarbled(line)) {
                    throw new Failure("-e: the script is not UTF-8; write a byte as in \"\\xE9\", or use -f");
                }
            }
            block = Parser.parse(registry, "-e", String.join("\n", options.lines));
        }
        return new Script(block, macros, Outline.of(block, macros).prints());
    }

    State run(State start, Progress progress) {
        return new Runner(macros, progress).run(block, start);
    }

    private static String read(String name, InputStream in) {
        try {
            return name.equals("-") ? Scripts.read(in) : Scripts.read(Path.of(name));
        } catch (Failure e) {
            throw new Failure(name + ": " + e.getMessage());
        }
    }
}
