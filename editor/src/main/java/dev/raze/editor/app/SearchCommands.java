package dev.raze.editor.app;

import dev.raze.editor.base.Failure;
import dev.raze.editor.change.Selections;
import dev.raze.editor.command.Command;
import dev.raze.editor.command.Position;
import dev.raze.raz.Dir;
import java.util.List;

/** The commands that open the search prompts and jump about. */
final class SearchCommands {
    private SearchCommands() {}

    static List<Command> commands() {
        return List.of(
                Action.of("search", "Find as you type", editor -> editor.open(new FindBar(editor))),
                Action.of(
                        "search-next",
                        "Select the next match of the last search, wrapping around",
                        editor -> editor.searching.step(Dir.RIGHT)),
                Action.of(
                        "search-previous",
                        "Select the previous match of the last search",
                        editor -> editor.searching.step(Dir.LEFT)),
                Action.of(
                        "search-replace",
                        "Replace with a preview, one by one or all",
                        editor -> editor.open(ReplaceBar.begin(editor))),
                Action.of(
                        "search-project",
                        "Find in all the files under the working folder",
                        editor -> editor.open(new ProjectSearch(editor))),
                Action.of("search-results", "List the results of search-project again", ProjectSearch::showResults),
                Action.of("goto-line", "Ask for a LINE[:COL] and go there", SearchCommands::askForLine),
                Action.of("jump-back", "Go back to where the last jump started", editor -> jump(editor, Dir.LEFT)),
                Action.of("jump-forward", "Make a jump again after jump-back", editor -> jump(editor, Dir.RIGHT)));
    }

    private static void askForLine(Editor editor) {
        editor.open(new Prompt(editor, "Go to line:") {
            @Override
            void enter() {
                String typed = finish().strip();
                if (!typed.isEmpty()) {
                    editor.editing.goTo(position(typed));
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

    private static void jump(Editor editor, Dir dir) {
        JumpList.Place place = editor.workspace.jumps.step(dir, editor.buffer());
        if (place == null) {
            editor.say("There is no " + (dir == Dir.LEFT ? "earlier" : "later") + " jump");
            return;
        }
        editor.workspace.show(place.buffer());
        editor.editing.select(
                Selections.at(place.offset()).within(place.buffer().text()));
    }
}
