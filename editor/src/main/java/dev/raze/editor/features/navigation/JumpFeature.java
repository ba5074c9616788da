package dev.raze.editor.features.navigation;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.scripts.command.Position;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.workbench.buffer.JumpList;
import dev.raze.editor.workbench.core.Action;
import dev.raze.editor.workbench.core.Editor;
import dev.raze.editor.workbench.core.Feature;
import dev.raze.editor.workbench.ui.Prompt;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that go to a line, and back and forward through the jump list. */
public final class JumpFeature implements Feature {
    private final Editor editor;

    public JumpFeature(Editor editor) {
        this.editor = editor;
    }

    @Override
    public Registry register(Registry registry) {
        return registry.with(
                "Searching",
                List.of(
                        Action.of("goto-line", "Ask for a LINE[:COL] and go there", this::askForLine),
                        Action.of("jump-back", "Go back to where the last jump started", () -> jump(Dir.LEFT)),
                        Action.of("jump-forward", "Make a jump again after jump-back", () -> jump(Dir.RIGHT))));
    }

    private void askForLine() {
        editor.overlays.open(new Prompt(editor, "Go to line:") {
            @Override
            protected void enter() {
                String typed = finish().strip();
                if (!typed.isEmpty()) {
                    editor.executor.goTo(position(typed));
                }
            }
        });
    }

    private static Position position(String typed) {
        if (!typed.matches("\\d{1,18}(:\\d{0,18})?")) {
            throw new Failure("'" + typed + "' is not LINE or LINE:COL");
        }
        String[] numbers = typed.split(":", 0);
        long column = numbers.length > 1 ? Long.parseLong(numbers[1]) : 1;
        return new Position(Math.max(1, Long.parseLong(numbers[0])), Math.max(1, column));
    }

    private void jump(Dir dir) {
        JumpList.Place place = editor.workspace.jumps.step(dir, editor.buffer());
        if (place == null) {
            editor.messages.info("There is no " + (dir == Dir.LEFT ? "earlier" : "later") + " jump");
            return;
        }
        editor.workspace.show(place.buffer());
        editor.executor.select(
                Selections.at(place.offset()).within(place.buffer().text()));
    }
}
