package dev.raze.editor.display.terminal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the sequences here, § stands for Esc. */
class InputDecoderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aÉ 中🍕                                   | a É space 中 🍕
            §                                        | esc
            §§                                       | esc esc
            §x§X§é§/                                 | alt-x alt-shift-x alt-é alt-/
            §[                                       | alt-[
            §]                                       | alt-]
            §O                                       | alt-shift-o
            §P§[A                                    | alt-shift-p up
            §[A§OB§[1;5C§[1;4D§[H§[1;6F              | up down ctrl-right alt-shift-left home ctrl-shift-end
            §OP§OR§[1;2R§O2R§[15~§[19;5~§[24~        | f1 f3 shift-f3 shift-f3 f5 ctrl-f8 f12
            §[2~§[3;5~§[5~§[6;2~§[Z                  | insert ctrl-delete pgup shift-pgdn shift-tab
            §[1~§[4~§OM§Ok                           | home end enter +
            §[7~§[8$§[a§Od§§[A§[7^§[8@§[11~§[25~     | home shift-end shift-up ctrl-left alt-up ctrl-home ctrl-shift-end f1 f13
            §[[A§[[Ex                                | f1 f5 x
            §[27u§[115;5u§[122:90;6u§[13;2u§[127;5u  | esc ctrl-s ctrl-shift-z shift-enter ctrl-backspace
            §[115;133u§[1099::115;5u§[47:63;4u       | ctrl-s ctrl-s alt-?
            §[57414u§[57400u§[57417;5u               | enter 1 ctrl-left
            §[27;5;9~§[27;6;90~§[27;6;63~§[27;2;32~  | ctrl-tab ctrl-shift-z ctrl-? shift-space
            """)
    void keysAreReadAsEachTerminalSendsThem(String sent, String keys) {
        assertThat(decode(sent)).map(Object::toString).containsExactly(keys.split(" "));
    }

    /** Recorded from xterm 379, kitty 0.26.5, tmux 3.3a and GNU screen 4.9 under X11, with the modes that the editor asks for. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            xterm            | §[27;3;104~§[27;6;90~§[27;6;83~§[27;5;115~         | alt-h ctrl-shift-z ctrl-shift-s ctrl-s
            xterm            | §[27;2;65~§[27;5;32~§[27;5;47~§[27;4;62~           | A ctrl-space ctrl-/ alt->
            xterm            | §[27;3;127~§[27;2;13~§[27;5;92~§[27;3;45~          | alt-backspace shift-enter ctrl-\\ alt--
            xterm            | §[25~§[34~§[42~§[45~§[1;2R                         | f13 f20 f21 f24 shift-f3
            xterm, Caps Lock | §[27;5;83~§[27;2;97~§[27;3;72~                     | ctrl-s a alt-h
            xterm, German    | §[27;3;252~§[27;6;89~                              | alt-ü ctrl-shift-y
            xterm, Russian   | ф§[27;5;115~§[27;5;113~§[27;6;90~                  | ф ctrl-s ctrl-q ctrl-shift-z
            xterm            | §[27;5;104~§[27;5;105~§[27;5;109~§[27;3;46~§[Z     | ctrl-h ctrl-i ctrl-m alt-. shift-tab
            xterm and tmux   | §[Z§[1;4A§[1;2RA:                                  | shift-tab alt-shift-up shift-f3 A :
            xterm and screen | §[Z§[1;4A§[1;2RA                                   | shift-tab alt-shift-up shift-f3 A
            kitty            | §[104;3u§[122:90;6u§[115:83;6u§[47;5u§[32;5u       | alt-h ctrl-shift-z ctrl-shift-s ctrl-/ ctrl-space
            kitty            | §[104;5u§[105;5u§[109;5u§[13;3u§[127;5u            | ctrl-h ctrl-i ctrl-m alt-enter ctrl-backspace
            kitty            | §[57376u§[57383u§[57387u§[9;2u§[46:62;4u           | f13 f20 f24 shift-tab alt->
            kitty, Caps Lock | §[115;69u§[104;67u                                 | ctrl-s alt-h
            kitty, Hebrew    | §[47::113;5u§[39::119;5u§[1491::115;5u§[46::47;5u  | ctrl-q ctrl-w ctrl-s ctrl-/
            kitty, Greek     | §[59::113;5u§[962::119;5u§[950:918:122;6u          | ctrl-q ctrl-w ctrl-shift-z
            kitty, Russian   | §[1081::113;5u§[1093::91;3u§[46::47;5u             | ctrl-q alt-[ ctrl-/
            kitty, German    | §[252::91;3u§[121:89:122;6u§[45::47;5u             | alt-ü ctrl-shift-y ctrl--
            kitty, Dvorak    | §[39::113;5u§[44::119;5u§[111::115;5u§[47::91;3u   | ctrl-' ctrl-, ctrl-o alt-/
            kitty, French    | §[97::113;5u§[122::119;5u                          | ctrl-a ctrl-z
            """)
    void recordedKeysAreUnderstood(String terminal, String sent, String keys) {
        keysAreReadAsEachTerminalSendsThem(sent, keys);
    }

    @Test
    void theLinuxConsoleHasItsOwnShiftedKeys() {
        assertThat(decode("§\t§[25~§[28~§[34~§x§[24~"))
                .map(key -> EscapeSequences.onLinuxConsole((Key) key).name())
                .containsExactly("shift-tab", "shift-f1", "shift-f3", "shift-f8", "alt-x", "f12");
    }

    @Test
    void controlBytesAreKeys() {
        assertThat(decode("\r\n\n\t\177\b\0\023\037\035§\177§\r§\001"))
                .map(Object::toString)
                .containsExactly(
                        "enter enter tab backspace backspace ctrl-space ctrl-s ctrl-/ ctrl-] alt-backspace alt-enter ctrl-alt-a"
                                .split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "§[99~",
                "§[?62;4c",
                "§[12;40R",
                "§[I",
                "§[?2026;2$y",
                "§[4;2$y",
                "§[?1u",
                "§[97;9u",
                "§[97;1:3u",
                "§[57441u",
                "§[55296u",
                "§[99999999999u",
                "§]12;rgb:00/00/00\007",
                "§]52;c;AAAA§\\",
                "§P>|tmux 3.3§\\",
                "§_Gi=1;OK§\\",
                "§[201~",
                "§[<35;1;1M",
                "§[<0;1M",
                "§[[Z",
                "\u0085"
            })
    void anUnknownSequenceTypesNothing(String sent) {
        assertThat(decode("a" + sent + "b")).containsExactly(Key.of('a'), Key.of('b'));
    }

    @Test
    void aBrokenSequenceDoesNotSwallowTheNextKey() {
        assertThat(decode("§[1;§[A§[1\023§[" + "1".repeat(500) + "~x"))
                .map(Object::toString)
                .containsExactly("up", "ctrl-s", "x");
        assertThat(decode("\303a\377\355\240\200\340\200\200b".getBytes(ISO_8859_1), new Random(1)))
                .containsExactly(Key.of('a'), Key.of('b'));
    }

    @Test
    void theMouseIsReadInBothForms() {
        assertThat(decode("§[<0;300;2M§[<52;4;5M§[<2;4;5m§[<73;1;1M§[M !\"§[M#!\""))
                .containsExactly(
                        new Mouse(Mouse.Kind.PRESS, Mouse.LEFT, 299, 1, false, false, false),
                        new Mouse(Mouse.Kind.DRAG, Mouse.LEFT, 3, 4, true, false, true),
                        new Mouse(Mouse.Kind.RELEASE, Mouse.RIGHT, 3, 4, false, false, false),
                        new Mouse(Mouse.Kind.WHEEL_DOWN, Mouse.LEFT, 0, 0, false, true, false),
                        new Mouse(Mouse.Kind.PRESS, Mouse.LEFT, 0, 1, false, false, false),
                        new Mouse(Mouse.Kind.RELEASE, Mouse.LEFT, 0, 1, false, false, false));
    }

    @Test
    void aPasteIsLiteralEvenWhereItLooksLikeItsEnd() {
        String text = "a\r\021\033[A\033[201\033\033[200~\033[20";
        assertThat(decode("§[200~" + text + "§[201~b")).containsExactly(new Paste(text.getBytes(UTF_8)), Key.of('b'));
    }

    @Test
    void aPasteThatNeverEndsIsKept() {
        assertThat(decode("§[200~abc")).containsExactly(new Paste("abc".getBytes(UTF_8)));
    }

    @Test
    void randomBytesMeanTheSameHoweverTheyAreCutAndNeverTypeAControl() {
        String[] pieces = {
            "\033",
            "\033[",
            "\033[",
            "\033O",
            "\033]",
            "\033[200~",
            "\033[201~",
            "1",
            "27",
            ";",
            ":",
            "<",
            "~",
            "u",
            "M",
            "A",
            "$"
        };
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed);
            StringBuilder sent = new StringBuilder();
            for (int i = 0; i < 40; i++) {
                sent.append(
                        random.nextInt(4) == 0
                                ? "" + (char) random.nextInt(256)
                                : pieces[random.nextInt(pieces.length)]);
            }
            byte[] bytes = sent.toString().getBytes(ISO_8859_1);
            List<Input> inputs = decode(bytes, random);
            assertThat(decode(bytes, random)).as("seed %d", seed).isEqualTo(inputs);
            for (Input input : inputs) {
                if (input instanceof Key key) {
                    assertThat(Key.parse(key.name())).as("seed %d", seed).isEqualTo(key);
                    assertThat(key.name().codePoints().noneMatch(Character::isISOControl))
                            .as("seed %d", seed)
                            .isTrue();
                }
            }
        }
    }

    private static List<Input> decode(String sent) {
        return decode(sent.replace('§', '\033').getBytes(UTF_8), new Random(1));
    }

    /** Feeds the bytes in reads of random sizes, then falls silent. */
    private static List<Input> decode(byte[] bytes, Random random) {
        List<Input> inputs = new ArrayList<>();
        InputDecoder decoder = new InputDecoder(inputs::add);
        for (int at = 0; at < bytes.length; ) {
            int length = Math.min(bytes.length - at, 1 + random.nextInt(8));
            decoder.feed(Arrays.copyOfRange(bytes, at, at + length), length);
            at += length;
        }
        decoder.timeOut();
        assertThat(decoder.timeoutMillis(30)).isZero();
        return inputs;
    }
}
