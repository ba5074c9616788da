package dev.raze.editor.features.macro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.syntax.Languages;
import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.State;
import dev.raze.editor.scripts.interpreter.Scripted;
import dev.raze.editor.scripts.recorder.Recording;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import dev.raze.editor.workbench.keys.Keymap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A recording, played on a twin of its text, does what the same keys do there, or else it carried a warning. The twin
 * has other names, line lengths, indentation and line endings, and more lines above.
 */
class RecordingLawTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final int BOUND_KEYS = 4;

    /** Each A stands for a name, and each tab for a level. Each recording starts by finding "here". */
    private static final Map<String, String> SHAPES = Map.of(
            "py", "def A(A):\n\tif A:\n\t\there(A, k=1)\n\t\tA = A(j=2)  # A\n\n\treturn [A, m=3]\nA()\n",
            "js", "function A(A) {\n\t/** A\n\t * A */\n\tif (A) {\n\t\there(A, k=1);\n\t\tA(j=2, m=3);\n\t}\n}\n",
            "md", "# A\n\n- A\n\t- here A k=1\n\t- A j=2\n\n> A m=3\n");

    /** What is typed, and the ways through the prompts that edit. The bound keys come from the keymap. */
    private static final List<String> TYPING = List.of(
            "x",
            "space",
            "é",
            "( x )",
            "[ 1 , enter 2 ]",
            "\" x \"",
            "( backspace",
            "end enter < p > x < / p >",
            "end enter f ( x , enter x )",
            "end enter",
            "end enter backspace",
            "end enter e l s e : enter x",
            "end space { enter x ; enter }",
            "home t r y : enter",
            "end enter tab - space x",
            "ctrl-f = enter",
            "ctrl-g 3 enter",
            "ctrl-r = enter : enter y esc",
            "ctrl-r = enter : enter n y esc",
            "ctrl-r = enter alt-a",
            "ctrl-r alt-r ( \\ w ) = ( \\ d ) enter $ 2 = $ 1 enter y a ctrl-f alt-r esc",
            "ctrl-r alt-r ( \\ w ) = ( \\ d ) enter $ 2 = $ 1 enter n y a ctrl-f alt-r esc",
            "end space ctrl-space enter",
            "x alt-h down enter",
            "x ctrl-z",
            "ctrl-c down ctrl-v",
            "ctrl-x ctrl-v");

    /** These end the recording or the buffer, write the file or start a program. */
    private static final Set<String> LEFT_OUT = Set.of("save", "quit", "close", "record", "format");

    @TempDir
    Path home;

    private int editors;

    private record Session(String text, Recording recording) {}

    @Test
    void aRecordingDoesOnATwinWhatItsKeysDoThereOrElseWarns() {
        Random random = new Random(Integer.getInteger("seed", 0));
        int recordings = 0;
        int unwarned = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (List<String> keys : sequences(random)) {
                String extension = List.of("py", "js", "md").get(recordings++ % SHAPES.size());
                String name = "f." + extension;
                String shape = Objects.requireNonNull(SHAPES.get(extension));
                String first = text(shape, random, "    ");
                String twin = ("\n".repeat(random.nextInt(3)) + text(shape, random, random.nextBoolean() ? "  " : "\t"))
                        .replace("\n", random.nextBoolean() ? "\n" : "\r\n");

                Session recorded = press(keys, name, first);
                String story = keys + " on\n" + first + "gave\n" + recorded.recording.source();
                assertThat(play(recorded.recording, name, first)).as(story).isEqualTo(recorded.text);
                if (recorded.recording.warning() == null) {
                    unwarned++;
                    assertThat(play(recorded.recording, name, twin))
                            .as(story + "for\n" + twin)
                            .isEqualTo(press(keys, name, twin).text);
                }
            }
        }
        assertThat(unwarned).as("recordings with no warning").isGreaterThan(recordings / 2);
    }

    /** Each bound key and each piece of typing occurs at least once. */
    private static List<List<String>> sequences(Random random) {
        List<String> bound = new ArrayList<>();
        new Keymap().keysByScript().forEach((script, labels) -> {
            if (!LEFT_OUT.contains(script) && !script.startsWith("play-recording")) {
                bound.add(labels.get(0).toLowerCase(Locale.ROOT));
            }
        });
        List<String> typing = new ArrayList<>(TYPING);
        Collections.shuffle(bound, random);
        Collections.shuffle(typing, random);
        List<List<String>> sequences = new ArrayList<>();
        for (int i = 0; i * BOUND_KEYS < bound.size() || i < typing.size(); i++) {
            List<String> keys = new ArrayList<>(List.of(typing.get(i % typing.size())));
            for (int key = 0; key < BOUND_KEYS; key++) {
                keys.add(bound.get((i * BOUND_KEYS + key) % bound.size()));
            }
            Collections.shuffle(keys, random);
            sequences.add(keys);
        }
        return sequences;
    }

    private static String text(String shape, Random random, String level) {
        StringBuilder text = new StringBuilder();
        for (int character : shape.codePoints().toArray()) {
            switch (character) {
                case 'A' -> random.ints(2 + random.nextInt(8), 'n', 'x').forEach(text::appendCodePoint);
                case '\t' -> text.append(level);
                default -> text.appendCodePoint(character);
            }
        }
        return text.toString();
    }

    /** Records keys in a new editor. Whatever a key opens is closed again, and a last "!" shows where the cursor was. */
    private Session press(List<String> keys, String name, String text) {
        Path own = home.resolve("editor-" + editors++);
        Driver.write(own, name, text);
        try (Driver raze = Driver.open(own, name)) {
            Buffer buffer = raze.editor.buffer();
            raze.press("f7 ctrl-f h e r e enter ctrl-c right");
            for (String key : keys) {
                raze.press(key);
                raze.editor.overlays.cancelAll();
                raze.editor.announceCancel();
                raze.editor.workspace.show(buffer);
            }
            raze.press("! f7");
            return new Session(buffer.text().toString(), raze.recording().last());
        }
    }

    private static String play(Recording recording, String name, String text) {
        Text start = Text.of(text);
        State state =
                State.of(start, text.contains("\r") ? Ending.CRLF : Ending.LF, Languages.BUILT_IN.detect(name, start));
        try {
            return Scripted.run(state, recording.source(), Progress.NONE).text().toString();
        } catch (Failure failure) {
            return String.valueOf(failure.getMessage());
        }
    }
}
