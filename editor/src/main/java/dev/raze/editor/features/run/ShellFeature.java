package dev.raze.editor.features.run;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.DiskWatcher;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.storage.process.ChildProcess;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The command that hands the terminal to an interactive program. */
public final class ShellFeature implements Feature {
    /** With job control, sh takes the terminal back from a shell that was killed, and then gives it to the editor. */
    private static final String INTERACTIVE = "set -m; \"${SHELL:-/bin/sh}\"; exit";

    private static final String PAUSE = "printf '\\nPress Enter to go back to raze '; read -r line";

    private final Editor editor;
    private final DiskWatcher watcher;

    public ShellFeature(Editor editor, DiskWatcher watcher) {
        this.editor = editor;
        this.watcher = watcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Running commands",
                List.of(Action.of(
                                "shell",
                                "Hand the terminal to a command, or to your shell, until it ends",
                                this::shell,
                                Param.optional(Param.Type.STRING, "COMMAND"))
                        .with(Trait.TAKES_SHELL_COMMAND)));
    }

    private void shell(Args args) {
        boolean hasCommand = args.has(0) && !args.string(0).isBlank();
        editor.jobs.finishWriting();
        int status = awaitEnd(ShellEnvironment.builder(editor, hasCommand ? args.string(0) : INTERACTIVE));
        // Keys that came before the program had the terminal were meant for it, and must not edit the text.
        editor.events.dropKeys();
        if (hasCommand) {
            // Lending the terminal again first resets its modes, which the program may have left raw.
            awaitEnd(ChildProcess.shell(PAUSE));
        }
        if (hasCommand && status != 0) {
            editor.messages.error("the command exited with status " + status);
        }
        watcher.poll();
    }

    /** The program stays in the editor's job, so Ctrl-Z stops both. Standard input and output may be pipes. */
    private int awaitEnd(ProcessBuilder program) {
        File terminal = new File("/dev/tty");
        program.redirectInput(terminal).redirectOutput(terminal).redirectErrorStream(true);
        AtomicInteger status = new AtomicInteger();
        editor.console.lend(() -> {
            try {
                status.set(program.start().onExit().join().exitValue());
            } catch (IOException e) {
                throw new Failure("cannot run the command: " + e.getMessage());
            }
        });
        return status.get();
    }
}
