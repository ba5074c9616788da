package dev.raze.editor.app;

import dev.raze.editor.command.Args;
import dev.raze.editor.command.Block;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Param;
import dev.raze.editor.script.Macros;
import dev.raze.editor.script.Printer;
import dev.raze.editor.syntax.Language;
import dev.raze.editor.text.Text;
import java.nio.file.Files;
import java.util.List;

/** The commands that record macros, play the last recording, and keep it. */
final class RecordingCommands {
    private static final Param NAME = Param.required(Param.Type.NAME, "NAME");

    private RecordingCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("record", "Start or stop recording", editor -> editor.recording.toggle()),
                Action.of("play-recording", "Play the last recording, N times", RecordingCommands::play, Param.COUNT),
                Action.of(
                        "play-recording-on-lines",
                        "Play it at the start of each selected line, or of every line",
                        editor -> playIn(editor, "each-line")),
                Action.of(
                        "play-recording-to-end",
                        "Play it until it fails or runs out of text",
                        editor -> playIn(editor, "until-failure")),
                Action.of("show-recording", "Show the last recording as a script", RecordingCommands::show),
                Action.of("save-macro", "Save the last recording under a name", RecordingCommands::save, NAME),
                Action.of("edit-macro", "Open a saved macro, or a new one", RecordingCommands::edit, NAME));
    }

    private static void play(Editor editor, Args args) {
        Block macro = editor.recording.last();
        editor.runApart(
                args.count() == 1 ? macro : Block.of(Vocabulary.registry().call("repeat", args.count(), macro)));
    }

    private static void playIn(Editor editor, String loop) {
        editor.runApart(Block.of(Vocabulary.registry().call(loop, editor.recording.last())));
    }

    private static void show(Editor editor) {
        editor.opening.page("recording", Text.of(Printer.print(editor.recording.last())), Language.RAZE);
    }

    private static void save(Editor editor, Args args) {
        if (editor.recording.isOn()) {
            editor.recording.toggle();
        }
        String name = args.string(0);
        Block macro = editor.recording.last();
        Macros macros = editor.environment.macros();
        Runnable save = () -> {
            macros.save(name, macro);
            editor.say("Saved the macro " + name + "; play runs it here, and raze -m on files");
        };
        if (Files.exists(macros.path(name))) {
            editor.open(Question.confirm(editor, "There is a macro " + name + ". Overwrite it?", save));
        } else {
            save.run();
        }
    }

    private static void edit(Editor editor, Args args) {
        editor.opening.open(editor.environment.macros().path(args.string(0)));
    }
}
