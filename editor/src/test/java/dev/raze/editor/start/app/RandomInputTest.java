package dev.raze.editor.start.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Mouse;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.keys.Keymap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** For a long run: {@code mvn test -Dtest=RandomInputTest -Dseeds=200 -Dsurefire.failIfNoSpecifiedTests=false}. */
class RandomInputTest {
    private static final int STEPS = 400;
    private static final String SAMPLE =
            "class Sample { // é 中文 🇳🇴 e\u0301\r\n\tint one = (two);\n\udcff\033\0 /* a\n\n"
                    + "a long line of words */ ".repeat(12) + "\r}\n";
    private static final List<String> TYPED =
            List.of("a", "e", "n", "o", "y", "1", "(", ")", "*", "é", "中", "space", "{", "\"", "tab", "alt-r", "alt-a");
    /** These end the editor or the buffer, drop its history, start programs by chance, or may go on until Esc. */
    private static final Set<String> LEFT_OUT = Set.of(
            "quit",
            "abort",
            "close",
            "close-all",
            "close-others",
            "forget-history",
            "palette",
            "run",
            "run-again",
            "shell",
            "start-language-server",
            "play-recording-to-end");

    /** Commands with arguments. Those that need none are taken from the registry, so a new one joins by itself. */
    private static final List<String> SCRIPTS = List.of(
            "earlier 3",
            "later 2",
            "toggle show-whitespace",
            "set theme dark",
            "line-endings cr",
            "set tab-width 7",
            "select-matches /\\b/",
            "play-recording 2",
            "filter /[ae]/",
            "filter-out 'one'",
            "filter-context 1",
            "run 'echo Sample.java:2:6: error: two'",
            "run-in-project { replace 'one' 'two' }",
            "replace `($x)` '[$x]'",
            "each-line { if /e/ { line-end; insert ';' } }",
            "replace-keeping-case 'one' 'first one'",
            "reflow 20",
            "language markdown",
            "language python",
            "open 'other.md'");

    @TempDir
    Path home;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingThrowsTheScreenStaysTrueAndUndoRestoresEveryByte(int seed) {
        Random random = new Random(seed);
        List<String> bound = new ArrayList<>();
        new Keymap()
                .keysByScript()
                .forEach((script, keys) -> bound.addAll(LEFT_OUT.contains(script) ? List.of() : keys));
        String original = SAMPLE.repeat(3);
        Driver.write(home, "Sample.java", original);
        Driver.write(home, "other.md", "# one\n<<<<<<< ours\n- a\n=======\n- b\n>>>>>>> theirs\n");
        try (Driver raze = Driver.open(home, "Sample.java")) {
            Buffer buffer = raze.editor.buffer();
            List<String> commands = commandsWithoutArguments(raze);
            for (int step = 0; step < STEPS; step++) {
                act(raze, random, bound, commands);
                if (step % 10 == 0) {
                    raze.console.assertLikeFreshRender();
                }
                if (raze.editor.buffer().text().length() > 100_000) {
                    raze.press("esc esc ctrl-a delete");
                }
            }
            raze.press("esc esc").editor.workspace.show(buffer);
            assertThat(raze.run("undo 1000000").text()).isEqualTo(original);
        }
    }

    private static List<String> commandsWithoutArguments(Driver raze) {
        return raze.editor.registry().all().stream()
                .filter(command -> command.params().stream().allMatch(Param::optional))
                .map(Command::name)
                .filter(name -> !LEFT_OUT.contains(name))
                .toList();
    }

    private static void act(Driver raze, Random random, List<String> bound, List<String> commands) {
        int kind = random.nextInt(100);
        if (kind < 40) {
            raze.press(pick(random, bound));
        } else if (kind < 62) {
            raze.press(pick(random, TYPED));
        } else if (kind < 70) {
            raze.press(random.nextBoolean() ? "enter" : "esc");
        } else if (kind < 82) {
            raze.send(new Mouse(
                    pick(random, List.of(Mouse.Kind.values())),
                    Mouse.LEFT,
                    random.nextInt(raze.console.width() + 2),
                    random.nextInt(raze.console.height() + 2),
                    false,
                    random.nextInt(4) == 0,
                    random.nextInt(4) == 0));
        } else if (kind < 85) {
            raze.resize(
                    1 + random.nextInt(random.nextBoolean() ? 8 : 100),
                    1 + random.nextInt(random.nextBoolean() ? 6 : 30));
        } else if (kind < 87) {
            raze.paste(SAMPLE.substring(0, 2 * random.nextInt(8)));
        } else {
            raze.press("esc").run(pick(random, kind < 94 ? commands : SCRIPTS));
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
