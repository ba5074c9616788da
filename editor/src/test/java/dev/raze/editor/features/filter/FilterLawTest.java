package dev.raze.editor.features.filter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Param;
import dev.raze.editor.scripts.command.Trait;
import dev.raze.editor.scripts.interpreter.Scripts;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Origin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds under any filter, for random keys, commands and appends. */
class FilterLawTest {
    /** No command is given this sign, so a line that holds it is one of those that the filter hid. */
    private static final Pattern HIDDEN_LINE = Pattern.compile("(?m)^.*§.*(\r?\n|\\z)");

    private static final List<String> KEYS = List.of("""
            up,down,left,right,home,end,pgdn,pgup,ctrl-home,ctrl-end,shift-down,shift-down shift-down,shift-up,\
            shift-right,shift-left,shift-end,ctrl-shift-end,ctrl-shift-left,ctrl-a,ctrl-l,ctrl-d ctrl-d,alt-d,\
            alt-shift-down,alt-shift-up,alt-l,alt-shift-right,ctrl-],alt-k,alt-left,esc,x,(,},",enter,tab,shift-tab,\
            backspace,delete,ctrl-backspace,ctrl-delete,ctrl-c,ctrl-x,ctrl-v,ctrl-z,ctrl-y,ctrl-k,ctrl-/,alt-q,\
            ctrl-f a enter,f3,ctrl-r a enter b alt-a,ctrl-r a enter b enter y y esc,f7 x down end backspace f7,f8,\
            shift-f8""".split(",", 0));

    @TempDir
    Path home;

    static IntStream seeds() {
        return IntStream.range(0, 7);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noKeyOrCommandChangesOrCopiesAHiddenLine(int seed) {
        Random random = new Random(seed);
        String ending = pick(random, "\n", "\r\n");
        List<String> commands = commands(random);
        Driver.write(home, "f.c", "");
        try (Driver raze = Driver.open(home, "f.c")) {
            for (int round = 0; round < 12; round++) {
                String text = code(random, ending);
                Driver.write(home, "f.c", text);
                raze.run("filter; reload; forget-history").press("y esc esc");
                raze.run("filter-out '§'");
                List<String> steps = new ArrayList<>();
                while (steps.size() < 8 && showsALine(raze)) {
                    boolean isKey = random.nextInt(3) > 0;
                    String step = pick(random, isKey ? KEYS : commands);
                    steps.add(step);
                    if (isKey) {
                        raze.press(step);
                    } else {
                        raze.run(step);
                    }
                    raze.editor.overlays.cancelAll();
                    assertThat(hiddenLines(raze.text()))
                            .as("%s on%n%s", steps, text)
                            .isEqualTo(hiddenLines(text));
                    assertThat(raze.editor.executor.awaitState().clipboard().toString())
                            .as("%s on%n%s", steps, text)
                            .doesNotContain("§");
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void linesThatArriveInPiecesAreShownAsIfTheyHadAlwaysBeenThere(int seed) throws IOException {
        Random random = new Random(seed);
        int context = random.nextInt(3);
        String ending = pick(random, "\n", "\r\n");
        List<String> lines = Stream.generate(() -> pick(random, "ok", "ok", "ok db", "error", "error db", ""))
                .limit(40)
                .toList();
        String whole = "start" + ending + String.join(ending, lines) + ending;
        Path file = Driver.write(home, "f.log", whole.substring(0, 7));
        try (Driver raze = Driver.open(home, "f.log").resize(80, 50)) {
            raze.until(() -> raze.editor.executor.admits(raze.editor.buffer(), Origin.APPEND));
            raze.run("follow").run("filter /error/").run("filter-out /db$/").run("filter-context " + context);
            for (int at = 7; at < whole.length(); ) {
                int end = Math.min(whole.length(), at + 1 + random.nextInt(20));
                Files.writeString(file, whole.substring(at, end), StandardOpenOption.APPEND);
                at = end;
                raze.watchDisk().until(() -> raze.editor.buffer().text().length() == end);
            }
            List<Integer> expected = IntStream.rangeClosed(1, 42)
                    .filter(number -> number == 42
                            || IntStream.range(0, lines.size())
                                    .anyMatch(i -> lines.get(i).equals("error") && Math.abs(i + 2 - number) <= context))
                    .boxed()
                    .toList();
            assertThat(Pattern.compile("(?m)^ +(\\d+)")
                            .matcher(raze.awaitIdle().screen())
                            .results()
                            .map(row -> Integer.valueOf(row.group(1))))
                    .containsExactlyElementsOf(expected);
            assertThat(raze.screen()).contains("following");
        }
    }

    /** With none shown, the cursor has only a hidden line to be on. */
    private static boolean showsALine(Driver raze) {
        return Stream.of(raze.text().split("\n", -1)).anyMatch(line -> !line.contains("§"));
    }

    /** Every command of scripts, with made-up arguments, and the editor's own that edit. */
    private static List<String> commands(Random random) {
        List<String> calls = new ArrayList<>(List.of("pipe tac", "revert-change", "fold-all", "line-endings lf"));
        for (Command command : Scripts.registry().all()) {
            if (!command.has(Trait.RUNS_PROGRAM) && !command.has(Trait.PRINTS) && !command.has(Trait.RENAMES_FILE)) {
                StringBuilder call = new StringBuilder(command.name());
                command.params().forEach(param -> call.append(' ').append(argument(random, param)));
                calls.add(call.toString());
            }
        }
        return calls;
    }

    private static String argument(Random random, Param param) {
        return switch (param.type()) {
            case NUMBER, SIGNED_NUMBER, POSITION -> String.valueOf(1 + random.nextInt(6));
            case NUMBER_OR_TIME, NUMBER_OR_STRING -> "1";
            case FLAG -> pick(random, param.label(), "");
            case STRING, REPLACEMENT -> pick(random, "'a'", "''", "\"b\\n\"");
            case NAME -> "crlf";
            case PATTERN ->
                (param.equals(Param.BY) ? "by " : "")
                        + pick(random, "'a'", "/^/", "/$/", "/\\n/", "/(?s)a.*b/", "/\\s+/");
            case MOTION -> pick(random, "down 3", "doc-end", "paragraph-up");
            case BLOCK ->
                pick(
                        random,
                        "{ delete-line }",
                        "{ down; insert 'a' }",
                        "{ select down 2; cut }",
                        "{ select-all; copy }");
            case ELSE -> "";
        };
    }

    private static String code(Random random, String ending) {
        List<String> lines = new ArrayList<>();
        for (int i = random.nextInt(10); i >= 0; i--) {
            String line = pick(random, "a(b, 1) {", "    b = \"a\"; ", "}", "", "// a b", "\ta");
            lines.add(random.nextBoolean() ? line : line + "§" + i + pick(random, "", " "));
        }
        return String.join(ending, lines) + pick(random, ending, "");
    }

    private static List<String> hiddenLines(String text) {
        return HIDDEN_LINE.matcher(text).results().map(MatchResult::group).toList();
    }

    private static String pick(Random random, String... choices) {
        return pick(random, List.of(choices));
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
