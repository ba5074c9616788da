package dev.raze.editor.features.explorer;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.features.files.BufferOpener;
import dev.raze.editor.features.review.Reviews;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.workbench.buffer.BackingFile;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The commands that show the file tree, and rename the current file. */
public final class ExplorerFeature implements Feature {
    private static final long REFRESH_MILLIS = 2000;

    private final Editor editor;
    private final Screen screen;
    private final BufferOpener opener;
    private final FileOperations operations;
    private final Function<Path, String> badges;
    private @Nullable FileTree tree;
    private @Nullable TreeSidebar sidebar;
    private boolean shown;

    public ExplorerFeature(
            Editor editor, Screen screen, BufferOpener opener, Reviews reviews, Function<Path, String> badges) {
        this.badges = badges;
        this.editor = editor;
        this.screen = screen;
        this.opener = opener;
        operations = new FileOperations(editor, opener, reviews);
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                        "Files",
                        List.of(
                                Action.of("file-tree", "Show or hide the working folder as a tree", this::toggle),
                                Action.of("focus-file-tree", "Go to the file tree, at the current file", this::focus)))
                .replacing(Action.of(
                                "rename-file",
                                "Rename or move the file, never over another",
                                this::renameFile,
                                Param.optional(Param.Type.NAME, "PATH"))
                        .with(Trait.TAKES_PATH));
    }

    private void toggle() {
        if (shown) {
            hide();
        } else {
            focus();
        }
    }

    private void focus() {
        if (tree == null || sidebar == null) {
            FileTree made = new FileTree(editor);
            tree = made;
            sidebar = new TreeSidebar(editor, opener, operations, made, badges, this::hide);
            editor.timers.every(REFRESH_MILLIS, () -> {
                if (shown) {
                    made.refresh();
                }
            });
        }
        Path path = editor.buffer().path();
        tree.reveal(path == null ? tree.root() : path.normalize());
        shown = true;
        screen.setSidebar(sidebar);
        editor.overlays.open(sidebar);
    }

    private void hide() {
        shown = false;
        screen.setSidebar(null);
        editor.overlays.cancelAll();
    }

    private void renameFile(Args args) {
        BackingFile file = editor.buffer().file();
        if (file == null || !file.stamp().exists()) {
            throw new Failure(editor.buffer().name() + " is not on disk; save-as gives it a name");
        }

        if (args.has(0)) {
            operations.renameTo(file.path, args.string(0), renamed -> {});
        } else {
            operations.rename(file.path, renamed -> {});
        }
    }
}
