package dev.raze.editor.display.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.device.ByteSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test lists what the terminal sends: a string is one read, and a number is a pause in milliseconds. */
class InputReaderTest {
    private static final Key ESC = Key.named("esc");
    private static final Mouse WHEEL = new Mouse(Mouse.Kind.WHEEL_DOWN, Mouse.LEFT, 19, 4, false, false, false);
    private static final String BLOCK = "if (a) {\n  first();\n\tsecond(é);\n}\n";

    @Test
    void theLateRestOfASequenceIsNotTyped() {
        assertThat(read(30, "\033", 60, "[<65;20;5M\033[<65;20;5M")).containsExactly(ESC, WHEEL, WHEEL);
        assertThat(read(30, "\033", 60, "[", 60, "<65;2", 60, "0;5M")).containsExactly(ESC, WHEEL);
        assertThat(read(30, "\033[<65;", 1500, "20;5M")).containsExactly(WHEEL);
        assertThat(read(30, "\033", 60, "[200~a\r\033[201~")).containsExactly(ESC, new Paste("a\r".getBytes(UTF_8)));
        assertThat(read(30, "\033", 60, "OA\033", 60, "[1;5Hx")).hasToString("[esc, up, esc, ctrl-home, x]");
    }

    @Test
    void whatIsTypedAfterEscStaysText() {
        assertThat(read(30, "\033", 200, "[", 150, "A")).hasToString("[esc, [, A]");
        assertThat(read(30, "\033", 200, "OS X")).hasToString("[esc, O, S, space, X]");
        assertThat(read(30, "\033", 200, "[1]", 200, "[A")).hasToString("[esc, [, 1, ], [, A]");
        assertThat(read(30, "\033", 200, "[Menu]")).hasToString("[esc, [, M, e, n, u, ]]");
    }

    @Test
    void aLongerWaitKeepsASlowSequenceWhole() {
        assertThat(read(100, "\033", 60, "[<65;20;5M\033", 60, "h")).containsExactly(WHEEL, Key.parse("alt-h"));
    }

    @Test
    void aBurstIsOnePasteThoughItComesInParts() {
        assertThat(read(30, BLOCK.replace("\n", "\r"), 20, "  a\r", 20, "\nb\023"))
                .containsExactly(new Burst(BLOCK + "  a\nb"), Key.parse("ctrl-s"));
        assertThat(read(30, "a:\r b\r c", 200, "\r")).containsExactly(new Burst("a:\n b\n c"), Key.named("enter"));
    }

    @Test
    void aFewKeysThatArriveTogetherAreStillKeys() {
        assertThat(read(30, "é🍕 {\r\tx\033[32;2u")).hasToString("[é, 🍕, space, {, enter, tab, x, shift-space]");
    }

    private static List<Input> read(int escapeWait, Object... script) {
        List<Input> inputs = new ArrayList<>();
        InputReader reader = new InputReader(new ScriptedSource(new ArrayDeque<>(List.of(script))), inputs::add);
        reader.setEscapeWait(escapeWait);
        reader.run();
        assertThat(inputs.remove(inputs.size() - 1)).isInstanceOf(InputClosed.class);
        return inputs;
    }

    private record ScriptedSource(Deque<Object> script) implements ByteSource {
        @Override
        public int read(byte[] buffer) {
            if (!awaitInput(Integer.MAX_VALUE)) {
                return -1;
            }
            byte[] bytes = ((String) script.pop()).getBytes(UTF_8);
            System.arraycopy(bytes, 0, buffer, 0, bytes.length);
            return bytes.length;
        }

        @Override
        public boolean awaitInput(int millis) {
            if (script.peek() instanceof Integer pause) {
                script.pop();
                if (pause > millis) {
                    script.push(pause - millis);
                    return false;
                }
            }
            return !script.isEmpty();
        }
    }
}
