package dev.raze.editor.features.review;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StatusItem;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Screen;
import java.util.List;

/** The commands that edit every file of the project through the review list, and take that back. */
public final class ReviewFeature implements Feature {
    private final Editor editor;
    private final Screen screen;
    private final Reviews reviews;

    public ReviewFeature(Editor editor, Screen screen, Reviews reviews) {
        this.editor = editor;
        this.screen = screen;
        this.reviews = reviews;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Editing a project",
                List.of(
                        Action.of(
                                "run-in-project",
                                "Run commands on every file under the working folder, and review the changes",
                                args -> reviews.runInProject(args.get(0, Block.class), List.of()),
                                Param.BLOCK),
                        Action.of("review", "Go back to the review that is waiting", reviews::resume),
                        Action.of(
                                "undo-project-edit",
                                "Take the last project edit back in every file; again goes further back",
                                reviews::undo),
                        Action.of(
                                "project-edits",
                                "List the past project edits with their changes, and undo any",
                                reviews::listPastEdits)));
    }

    @Override
    public void start() {
        reviews.tellOfCutShortEdit();
        screen.addStatus(shown -> shown.focused() && reviews.isPutAside()
                ? List.of(new StatusItem(editor.preferences.keymap().keyOrName("review") + " review", Role.MATCH))
                : List.of());
    }

    @Override
    public void stop(boolean quit) {
        reviews.stop(quit);
    }
}
