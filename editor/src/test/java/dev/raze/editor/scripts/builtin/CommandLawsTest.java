package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.change.Delta;
import dev.raze.editor.engine.change.Selection;
import dev.raze.editor.engine.change.Selections;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.TextBuilder;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What holds for every command, on awkward texts with selections anywhere. */
class CommandLawsTest {
    private static final List<String> PIECES = List.of(
            "a", "ab", "B", "é", "e\u0301", "🇩🇪", "ŉ", "\udcff", " ", "  ", "\t", "(", ")", "#", "\n", "\n", "\r\n",
            "\r");

    private static final Registry COMMANDS = BuiltinCommands.standard();

    @Test
    void anEditIsOneStepThatSaysWhatItChanged() {
        List<String> scripts =
                new ArrayList<>(List.of("insert \"x\\n\"", "line-endings cr", "line-endings lf", "delete 3"));
        COMMANDS.all().stream()
                .filter(command -> command.params().stream().allMatch(Param::optional))
                .forEach(command -> scripts.add("try { " + command.name() + " }"));
        for (int seed = 0; seed < 150; seed++) {
            State before = Scripted.run(random(new Random(seed), 14), "comment-with '#' ')'; copy");
            for (String script : scripts) {
                String what = script + " with seed " + seed;
                State after = Scripted.run(before, script);
                assertThat(replay(before, after))
                        .as(what)
                        .isEqualTo(after.text().bytes(0, after.text().length()));
                assertThat(after.selections().all())
                        .as(what)
                        .allMatch(one ->
                                one.from() >= 0 && one.to() <= after.text().length());
                assertThat(Scripted.run(after, "undo").text())
                        .as(what)
                        .hasToString(before.text().toString());
            }
        }
    }

    @Test
    void aCountedMotionIsThatManySingleOnes() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            State state = Scripted.run(random(random, 120), "single-cursor");
            for (Command command : COMMANDS.all()) {
                if (command.has(Trait.MOTION) && command.params().contains(Param.COUNT)) {
                    int count = random.nextInt(40);
                    State stepped = Scripted.run(state, "repeat " + count + " { " + command.name() + " }");
                    assertEdit(Marked.draw(state), command.name() + " " + count, Marked.draw(stepped));
                }
            }
        }
    }

    @Test
    void keystrokesWorkOnAGigabyteInOneLineOrMany() {
        for (String piece : List.of("word", "a line\n", " ")) {
            Text text = Text.of(piece.repeat(8192));
            while (text.length() < 1 << 30) {
                text = text.concat(text);
            }
            State state = State.of(text, Ending.LF).select(Selections.at(text.length() / 2));
            State after = Scripted.run(state, """
                    word-left; word-right; line-home; line-end; up; down; break-line; tab; delete-word-left
                    duplicate-line; move-line-up; indent; join-lines; select-all; cut; paste; paste; undo 1000000000
                    right 999999999999""");
            assertThat(after.selections().primary()).isEqualTo(Selection.at(text.length()));
        }
    }

    @Test
    void longWorkCanBeStopped() {
        State state = Scripted.run(Marked.parse("b\na\n".repeat(3000)), "comment-with '#'; select doc-end");
        Progress stop = (done, total) -> {
            throw new Progress.Stopped();
        };
        for (String script :
                List.of("sort-lines", "trim", "indent", "toggle-comment", "paragraph-up", "select left 9000")) {
            assertThatThrownBy(() -> Scripted.run(state, script, stop))
                    .as(script)
                    .isInstanceOf(Progress.Stopped.class);
        }
    }

    private static State random(Random random, int pieces) {
        StringBuilder string = new StringBuilder();
        for (int i = random.nextInt(pieces); i > 0; i--) {
            string.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        Text text = Text.of(string.toString());
        List<Selection> selections = new ArrayList<>();
        for (int i = random.nextInt(4); i >= 0; i--) {
            long head = boundary(text, random);
            selections.add(Selection.of(random.nextInt(3) == 0 ? boundary(text, random) : head, head));
        }
        return State.of(text, Ending.LF).select(Selections.of(selections, random.nextInt(selections.size())));
    }

    private static long boundary(Text text, Random random) {
        return text.at(random.nextLong(text.length() + 1)).snapped().offset();
    }

    /** The old text with only the parts that the delta names taken from the new. */
    private static byte[] replay(State before, State after) {
        Delta delta = after.document().deltaSince(before.document());
        TextBuilder text = new TextBuilder();
        long done = 0;
        for (int part = 0; part < delta.size(); part++) {
            text.append(before.text(), done, delta.from(part))
                    .append(after.text(), delta.newFrom(part), delta.newTo(part));
            done = delta.to(part);
        }
        return text.append(before.text(), done, before.text().length()).build().bytes(0, text.length());
    }
}
