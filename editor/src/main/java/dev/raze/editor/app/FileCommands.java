package dev.raze.editor.app;

import dev.raze.editor.command.Args;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Param;
import dev.raze.editor.file.Encoding;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The commands that open, save and close files, and leave the editor. */
final class FileCommands {
    private static final Param PATH = Param.optional(Param.Type.NAME, "PATH");
    private static final Param ENCODING = Param.required(Param.Type.NAME, "ENCODING");

    private FileCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of(
                        "find-file",
                        "Open a file by fuzzy name",
                        editor -> editor.open(new FileFinder(editor, editor.environment.folder()))),
                Action.of("open", "Open a file by its path", FileCommands::open, PATH),
                Action.of("new", "Open an empty buffer", editor -> editor.opening.unnamed()),
                Action.of("save", "Save the buffer", editor -> editor.saving.save(null)),
                Action.of("save-as", "Save the buffer under another name", FileCommands::saveAs, PATH),
                Action.of("save-all", "Save every modified buffer", editor -> saveAll(editor, editor.buffer())),
                Action.of(
                        "reload",
                        "Read the file again, as an edit that can be undone",
                        editor -> DiskWatcher.reload(editor, editor.buffer())),
                Action.of("reopen-as", "Read the file again in another encoding", FileCommands::reopen, ENCODING),
                Action.of("encoding", "Set the encoding that the next save writes", FileCommands::convert, ENCODING),
                Action.of("recover", "Bring back what a crash has left unsaved", editor -> editor.rescue.ask()),
                Action.of("close", "Close a second view, or else the buffer", FileCommands::closeView),
                Action.of("quit", "Leave the editor, asking about unsaved work", FileCommands::quit),
                Action.of("suspend", "Go back to the shell until fg", editor -> editor.console.suspend()));
    }

    static void close(Editor editor) {
        Buffer buffer = editor.buffer();
        editor.saving.settle(List.of(buffer), () -> {
            if (editor.workspace.buffers().size() == 1) {
                editor.quit();
            } else {
                editor.saving.discard(buffer);
            }
        });
    }

    /** A buffer goes only with the last pane that shows it. */
    private static void closeView(Editor editor) {
        if (editor.workspace.isInAnotherPane()) {
            editor.workspace.closePane();
        } else {
            close(editor);
        }
    }

    private static void quit(Editor editor) {
        editor.saving.settle(editor.workspace.recentBuffers(), editor::quit);
    }

    private static void open(Editor editor, Args args) {
        Path path = editor.buffer().path();
        Path folder = path == null ? null : path.getParent();
        boolean isHere = folder == null || folder.normalize().equals(editor.environment.folder());
        String start = isHere ? "" : editor.environment.nameOf(Objects.requireNonNull(folder)) + "/";
        withPath(editor, args, "Open:", start, editor.opening::open);
    }

    private static void saveAs(Editor editor, Args args) {
        String start = editor.buffer().source == null ? "" : editor.buffer().name;
        withPath(editor, args, "Save as:", start, path -> editor.saving.saveAs(path, null));
    }

    private static void withPath(Editor editor, Args args, String label, String start, Consumer<Path> use) {
        if (args.has(0)) {
            use.accept(PathPrompt.resolve(editor.environment.folder(), args.string(0)));
        } else {
            editor.open(new PathPrompt(editor, label, start, use));
        }
    }

    /** Each is shown while it is saved, since it may have a question. */
    private static void saveAll(Editor editor, Buffer returnTo) {
        for (Buffer buffer : editor.workspace.buffers()) {
            if (buffer.isModified()) {
                editor.workspace.show(buffer);
                editor.saving.save(() -> saveAll(editor, returnTo));
                return;
            }
        }
        editor.workspace.show(returnTo);
        editor.say("Every buffer is saved");
    }

    private static void reopen(Editor editor, Args args) {
        DiskWatcher.reload(editor, editor.buffer(), Encoding.named(args.string(0)));
    }

    private static void convert(Editor editor, Args args) {
        Encoding encoding = Encoding.named(args.string(0));
        editor.opening.finish(editor.buffer());
        editor.buffer().encoding = encoding;
        editor.buffer().encodingIsChosen = true;
        editor.say("The next save writes " + encoding.label());
    }
}
