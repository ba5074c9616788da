package dev.raze.editor.features.files;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.batch.ExitStatus;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.storage.disk.Encoding;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.PathPrompt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The commands that open, save and close files, and leave the editor. */
public final class FilesFeature implements Feature {
    private static final Param PATH = Param.optional(Param.Type.NAME, "PATH");
    private static final Param ENCODING = Param.optional(Param.Type.NAME, "ENCODING");

    private final Editor editor;
    private final BufferOpener opener;
    private final BufferSaver saver;
    private final BufferReloader reloader;
    private final DiskWatcher watcher;

    public FilesFeature(
            Editor editor, BufferOpener opener, BufferSaver saver, BufferReloader reloader, DiskWatcher watcher) {
        this.editor = editor;
        this.opener = opener;
        this.saver = saver;
        this.reloader = reloader;
        this.watcher = watcher;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Files",
                List.of(
                        Action.of(
                                "find-file",
                                "Open a file by fuzzy name",
                                () -> editor.overlays.open(
                                        new FileFinder(editor, opener, editor.environment.folder()))),
                        Action.of("open", "Open a file by its path", this::open, PATH)
                                .with(Trait.TAKES_PATH),
                        Action.of("new", "Open an empty buffer", () -> opener.unnamed()),
                        Action.of("save", "Save the buffer", () -> saver.save(null)),
                        Action.of("save-as", "Save the buffer under another name", this::saveAs, PATH)
                                .with(Trait.TAKES_PATH),
                        Action.of("copy-path", "Copy the file's full path", this::copyPath),
                        Action.of("save-all", "Save every modified buffer", () -> saveAll(editor.buffer())),
                        Action.of(
                                "reload",
                                "Read the file again, as an edit that can be undone",
                                () -> reloader.reload(editor.buffer())),
                        Action.of(
                                "reopen-as",
                                "Read the file again in another encoding, or preview the likely ones",
                                this::reopen,
                                ENCODING),
                        Action.of("close", "Close a second view, or else the buffer", this::closeView),
                        Action.of("close-others", "Close every buffer but this one", this::closeOthers),
                        Action.of("close-all", "Close every buffer, and keep an empty one", this::closeAll),
                        Action.of("quit", "Leave the editor, asking about unsaved work", this::quit),
                        Action.of(
                                "abort",
                                "Leave without saving this buffer, and fail, so that git gives up",
                                this::abort),
                        Action.of("suspend", "Go back to the shell until fg", () -> editor.console.suspend())));
    }

    @Override
    public void start() {
        editor.workspace.listen(watcher);
        editor.workspace.listen(new SpaceReclaimer(editor));
        editor.timers.every(DiskWatcher.PERIOD_MILLIS, watcher::poll);
        if (opener.hasUnreadInput()) {
            new UnreadInputNotice(editor, opener).start();
        }
    }

    @Override
    public void stop(boolean quit) {
        opener.stopPipes();
        watcher.stop();
    }

    private void close() {
        Buffer buffer = editor.buffer();
        saver.askToLeave(List.of(buffer), () -> editor.close(buffer));
    }

    /** A buffer goes only with the last pane that shows it. */
    private void closeView() {
        if (editor.workspace.isInAnotherPane()) {
            editor.workspace.closePane();
        } else {
            close();
        }
    }

    private void quit() {
        saver.askToLeave(editor.workspace.recentBuffers(), editor::quit);
    }

    private void closeOthers() {
        Buffer kept = editor.buffer();
        List<Buffer> others = otherBuffers();
        saver.askToLeave(others, () -> {
            editor.workspace.show(kept);
            others.forEach(editor.workspace::remove);
        });
    }

    private void closeAll() {
        List<Buffer> all = editor.workspace.recentBuffers();
        saver.askToLeave(all, () -> {
            opener.unnamed();
            all.forEach(editor.workspace::remove);
        });
    }

    /** It gives up the buffer in front. Unsaved work in the others is still asked about. */
    private void abort() {
        saver.askToSave(otherBuffers(), () -> editor.quit(ExitStatus.TROUBLE));
    }

    private List<Buffer> otherBuffers() {
        List<Buffer> others = new ArrayList<>(editor.workspace.recentBuffers());
        others.remove(editor.buffer());
        return others;
    }

    private void open(Args args) {
        if (args.has(0)) {
            opener.openTyped(editor.environment.folder(), args.string(0));
            return;
        }
        Path path = editor.buffer().path();
        Path folder = path == null ? null : path.getParent();
        boolean isHere = folder == null || folder.normalize().equals(editor.environment.folder());
        String start = isHere ? "" : editor.environment.nameOf(Objects.requireNonNull(folder)) + "/";
        editor.overlays.open(PathPrompt.forText(
                editor, "Open:", start, typed -> opener.openTyped(editor.environment.folder(), typed)));
    }

    private void saveAs(Args args) {
        if (args.has(0)) {
            saver.saveAs(PathPrompt.resolve(editor.environment.folder(), args.string(0)), null);
        } else {
            saver.askForName(
                    editor.buffer().file() == null ? "" : editor.buffer().name(), null);
        }
    }

    /** Each is shown while it is saved, since it may have a question. */
    private void saveAll(Buffer returnTo) {
        for (Buffer buffer : editor.workspace.buffers()) {
            if (buffer.isModified()) {
                editor.workspace.reveal(buffer);
                saver.save(() -> saveAll(returnTo));
                return;
            }
        }
        editor.workspace.reveal(returnTo);
        editor.messages.info("Every buffer is saved");
    }

    private void reopen(Args args) {
        if (args.has(0)) {
            reloader.reopenAs(editor.buffer(), Encoding.named(args.string(0)));
        } else {
            EncodingPicker.open(editor, reloader);
        }
    }

    private void copyPath() {
        Path path = editor.buffer().path();
        if (path == null) {
            throw new Failure("this buffer has no file");
        }
        editor.clipboard.store(List.of(Text.of(path.toAbsolutePath().normalize().toString())), Ending.LF);
        editor.messages.info("Copied the path");
    }
}
