package dev.raze.editor.features.run;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Decorations;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.places.Places;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.buffer.BufferListener;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.core.PromptHistory;
import dev.raze.editor.workbench.ui.DecorationProvider;
import dev.raze.editor.workbench.ui.Dispatcher;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.editor.workbench.ui.Screen;
import dev.raze.editor.workbench.ui.ShownPane;
import dev.raze.raz.Dir;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that run a shell command beside the editing, and follow its output to the files. */
public final class RunFeature implements Feature, BufferListener, DecorationProvider {
    private final Editor editor;
    private final Screen screen;
    private final Dispatcher dispatcher;
    private final Places places;
    private @Nullable String lastCommand;

    /** Null unless its output is open. */
    private @Nullable CommandRun current;

    public RunFeature(Editor editor, Screen screen, Dispatcher dispatcher, Places places) {
        this.editor = editor;
        this.screen = screen;
        this.dispatcher = dispatcher;
        this.places = places;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Running commands",
                List.of(
                        Action.of(
                                        "run",
                                        "Run a shell command, with its output in a pane",
                                        args -> runOrAsk(args.has(0) ? args.string(0) : null),
                                        Param.optional(Param.Type.STRING, "COMMAND"))
                                .with(Trait.TAKES_SHELL_COMMAND),
                        Action.of("run-again", "Run the last shell command again", () -> runOrAsk(lastCommand)),
                        Action.of("stop-run", "Stop the shell command, or else close its output", this::stopOrClose),
                        Action.of("next-problem", "Go to the next FILE:LINE in the output", () -> step(Dir.RIGHT)),
                        Action.of(
                                "previous-problem",
                                "Go to the previous FILE:LINE in the output",
                                () -> step(Dir.LEFT))));
    }

    @Override
    public void start() {
        editor.workspace.listen(this);
        screen.addDecorations(this);
        screen.addStatus(shown -> status(shownIn(shown.buffer())));
        dispatcher.addKeyHandler(this::pressInOutput);
    }

    @Override
    public void stop(boolean quit) {
        if (current != null) {
            current.abandon();
            current.awaitStopped();
        }
    }

    @Override
    public void closed(Buffer buffer) {
        CommandRun run = shownIn(buffer);
        if (run != null) {
            current = null;
            run.abandon();
            run.output().hide();
        }
    }

    @Override
    public Decorations decorate(ShownPane shown) {
        CommandRun run = shownIn(shown.buffer());
        long offset = run == null ? -1 : run.problems().currentOffset();
        return offset < 0
                ? Decorations.NONE
                : new MarkedLine(offset, shown.buffer().text().at(offset).lineEnd());
    }

    private void runOrAsk(@Nullable String command) {
        if (command != null) {
            run(command);
            return;
        }
        editor.overlays.open(new Prompt(editor, "Run:", PromptHistory.SHELL_COMMANDS) {
            @Override
            protected void enter() {
                run(finish());
            }
        });
    }

    private void run(String command) {
        if (command.isBlank()) {
            throw new Failure("there is no command to run");
        }
        // The command is to see what was just saved, and to find free what the one before it held.
        editor.jobs.finishWriting();
        ProcessBuilder program = ShellEnvironment.builder(editor, command);
        CommandRun earlier = current;
        if (earlier != null) {
            earlier.abandon();
            editor.jobs.awaitWriting("Stopping the last command", earlier::awaitStopped);
        }
        lastCommand = command;
        editor.promptHistory(PromptHistory.SHELL_COMMANDS).add(command);
        current = new CommandRun(
                editor, places, earlier == null ? new OutputPane(editor) : earlier.output(), command, program);
        if (editor.workspace.buffers().stream().anyMatch(buffer -> buffer.file() != null && buffer.isModified())) {
            editor.messages.info("The command does not see your unsaved changes");
        }
    }

    private void stopOrClose() {
        CommandRun run = requireRun();
        if (run.hasEnded()) {
            editor.close(run.output().buffer);
        } else {
            run.stop();
        }
    }

    private void step(Dir dir) {
        requireRun().problems().step(dir);
    }

    private boolean pressInOutput(Key key) {
        CommandRun run = shownIn(editor.buffer());
        if (run != null && key.name().equals("enter")) {
            run.problems().visitAtCursor();
            return true;
        }
        boolean stops = run != null
                && key.name().equals("ctrl-c")
                && !run.hasEnded()
                && !editor.pane().selections().hasText();
        if (run != null && stops) {
            run.stop();
        }
        return stops;
    }

    private List<StatusItem> status(@Nullable CommandRun run) {
        if (run == null) {
            return List.of();
        }
        String key = editor.preferences.keymap().keyOrName("stop-run");
        return List.of(new StatusItem(
                run.status() + ", " + key + (run.hasEnded() ? " closes" : " stops"), Role.MENU_SELECTED));
    }

    private CommandRun requireRun() {
        if (current == null) {
            throw new Failure("no command's output is open; "
                    + editor.preferences.keymap().keyOrName("run-again") + " runs one");
        }
        return current;
    }

    private @Nullable CommandRun shownIn(Buffer buffer) {
        return current != null && current.output().buffer == buffer ? current : null;
    }

    private record MarkedLine(long start, long end) implements Decorations {
        @Override
        public List<Mark> marks(long from, long to) {
            return from <= end && to >= start ? List.of(new Mark(start, end, Role.MATCH)) : List.of();
        }
    }
}
