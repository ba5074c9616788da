package dev.raze.editor.features.macro;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.interpreter.Macros;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.editor.workbench.ui.Question;
import dev.raze.editor.workbench.ui.Screen;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;

/** The commands that record macros, play the last recording, and keep it. */
public final class MacroFeature implements Feature {
    private static final Param NAME = Param.required(Param.Type.NAME, "NAME");

    private final Editor editor;
    private final Screen screen;
    private final BufferOpener opener;
    private final Reviews reviews;
    private final MacroRecording recording;

    public MacroFeature(Editor editor, Screen screen, BufferOpener opener, Reviews reviews, MacroRecording recording) {
        this.editor = editor;
        this.screen = screen;
        this.opener = opener;
        this.reviews = reviews;
        this.recording = recording;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Recording",
                List.of(
                        Action.of("record", "Start or stop recording", () -> recording.toggle()),
                        Action.of("play-recording", "Play the last recording, N times", this::play, Param.COUNT),
                        Action.of(
                                "play-recording-on-lines",
                                "Play it at the start of each selected line, or of every line",
                                () -> playIn("try-each-line")),
                        Action.of(
                                "play-recording-to-end",
                                "Play it until it fails or runs out of text",
                                () -> playIn("until-failure")),
                        Action.of(
                                "play-recording-in-project",
                                "Play it at the start of every file under the working folder, and review the changes",
                                () -> reviews.runInProject(recording.last().block(), recording.editedFiles.find())),
                        Action.of("show-recording", "Show the last recording as a script", this::show),
                        Action.of("save-macro", "Save the last recording under a name", this::save, NAME),
                        Action.of("edit-macro", "Open a saved macro, or a new one", this::edit, NAME)));
    }

    @Override
    public void start() {
        editor.workspace.listen(recording);
        editor.values.askWith(this::askForValue);
        screen.addStatus(
                shown -> recording.isOnIn(shown.buffer()) ? List.of(new StatusItem("REC", Role.RECORDING)) : List.of());
    }

    private void askForValue(String name, Consumer<String> answer) {
        editor.overlays.open(new Prompt(editor, "Value of $" + name + ":") {
            @Override
            protected void enter() {
                answer.accept(finish());
            }
        });
    }

    private void play(Args args) {
        Block macro = recording.toPlay();
        playHere(args.count() == 1 ? macro : Block.of(editor.registry().call("repeat", args.count(), macro)));
    }

    private void playIn(String loop) {
        playHere(Block.of(editor.registry().call(loop, recording.toPlay())));
    }

    private void playHere(Block script) {
        Buffer buffer = editor.buffer();
        editor.executor.awaitState();
        EditedFiles.Run run = EditedFiles.Run.startingIn(buffer);
        editor.runAsOneStep(script);
        recording.editedFiles.add(buffer, run);
    }

    private void show() {
        editor.showPage("recording", Text.of(recording.last().source()), Language.RAZE);
    }

    private void save(Args args) {
        if (recording.isOn()) {
            recording.toggle();
        }
        String name = args.string(0);
        String macro = recording.last().source();
        Macros macros = editor.macros();
        Runnable save = () -> {
            editor.jobs.awaitWriting("Saving the macro", () -> macros.save(name, macro));
            editor.messages.info("Saved the macro " + name + "; play runs it here, and raze -m on files");
        };
        if (editor.awaitIo("Looking for the macro", () -> Files.exists(macros.path(name)))) {
            editor.overlays.open(Question.confirm(editor, "There is a macro " + name + ". Overwrite it?", save));
        } else {
            save.run();
        }
    }

    private void edit(Args args) {
        opener.open(editor.macros().path(args.string(0)));
    }
}
