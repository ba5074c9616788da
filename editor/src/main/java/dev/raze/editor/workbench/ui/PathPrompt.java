package dev.raze.editor.workbench.ui;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.display.view.Rect;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.display.view.StyledRow;
import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.storage.disk.XdgFolders;
import dev.raze.editor.storage.project.PathCompletion;
import dev.raze.editor.workbench.core.Editor;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Asks for a path. Tab completes it as a shell does, and lists the candidates if there are several. */
public final class PathPrompt extends Prompt {
    private final PathCompletion completion;
    private final Consumer<String> onEnter;
    private List<String> candidates = List.of();

    public PathPrompt(Editor editor, String label, String start, Consumer<Path> onEnter) {
        this(editor, label, typed -> onEnter.accept(resolve(editor.environment.folder(), typed)), start);
    }

    private PathPrompt(Editor editor, String label, Consumer<String> onEnter, String start) {
        super(editor, label);
        this.onEnter = onEnter;
        completion = new PathCompletion(editor.environment.folder(), XdgFolders.home());
        field.set(start);
    }

    /** For a caller that needs the path as it was typed, such as with a final slash or a line number. */
    public static PathPrompt forText(Editor editor, String label, String start, Consumer<String> onEnter) {
        return new PathPrompt(editor, label, onEnter, start);
    }

    /** The path that a user means by some text. */
    public static Path resolve(Path folder, String typed) {
        try {
            return new PathCompletion(folder, XdgFolders.home()).resolve(typed);
        } catch (InvalidPathException e) {
            throw new Failure("no file can have that name (" + e.getReason() + ")");
        }
    }

    @Override
    protected boolean shortcut(Key key) {
        candidates = List.of();
        if (!key.name().equals("tab")) {
            return false;
        }
        String typed = field.value();
        List<String> all = editor.awaitIo("Listing", () -> completion.candidates(typed));
        field.set(editor.awaitIo("Listing", () -> completion.complete(typed)));
        candidates = all.size() > 1 ? all : List.of();
        return true;
    }

    @Override
    protected StyledRow.Message note() {
        return new StyledRow.Message("Tab completes", Role.MENU_DETAIL);
    }

    @Override
    protected void enter() {
        if (!field.value().isEmpty()) {
            onEnter.accept(finish());
        }
    }

    @Override
    public List<StyledRow> footers(Rect screen) {
        List<StyledRow> footers = new ArrayList<>();
        int room = SelectableList.heightOn(screen);
        for (int i = 0; i < Math.min(room, candidates.size()); i++) {
            boolean isRest = i == room - 1 && candidates.size() > room;
            footers.add(
                    StyledRow.Choice.plain(isRest ? "and " + (candidates.size() - i) + " more" : candidates.get(i)));
        }
        footers.addAll(super.footers(screen));
        return footers;
    }
}
