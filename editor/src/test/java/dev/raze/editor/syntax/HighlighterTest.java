package dev.raze.editor.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.change.Delta;
import dev.raze.editor.text.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HighlighterTest {
    private final Queue<Runnable> background = new ArrayDeque<>();
    private Highlighter highlighter;
    private Text text;
    private int linesLexed;
    private int redraws;
    private Runnable whileLexing = () -> {};

    @Test
    void aRequestLexesNothingItselfAndTheCallbackBringsColour() {
        open("int a; /* é\n🍕 */ return", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        assertThat(highlighter.request(text, 0, 9).line(0)).isNull();
        assertThat(linesLexed).isZero();
        assertThat(settled(0, 1)).containsExactly("TTT....CCCCC", "CCCCCCC.KKKKKK");
        assertThat(redraws).isOne();
    }

    @Test
    void theRealThreadDelivers() throws InterruptedException {
        CountDownLatch ready = new CountDownLatch(1);
        text = Text.of("return");
        highlighter = new Highlighter(Language.C, ready::countDown);
        highlighter.request(text, 0, 0);
        assertThat(ready.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(shown(0, 0)).containsExactly("KKKKKK");
    }

    @Test
    void oldColoursMoveWithAnEditUntilTheLexerCatchesUp() {
        open("f = \"ab\"; // c\nreturn", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        settled(0, 2);
        edit(6, 6, "xx");
        edit(11, 12, "\n");
        assertThat(shown(0, 2)).containsExactly("..O.SSSSSS.", "CCCC", "KKKKKK");
        assertThat(settled(0, 2)).containsExactly("..O.SSSSSS.", "CCCC", "KKKKKK");
        assertThat(redraws)
                .as("the guess was right, so only the first colours needed a frame")
                .isOne();
    }

    @Test
    void anEditRelexesOnlyUntilTheStatesAgree() {
        open("int a;\n".repeat(20_000), Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        settled(0, 20);
        settled(19_000, 19_020);
        linesLexed = 0;
        edit(0, 0, "long b;\n");
        settled(19_000, 19_020);
        assertThat(linesLexed).isLessThan(10);
        edit(0, 0, "/*");
        assertThat(settled(19_000, 19_000)).containsExactly("CCCCCC");
    }

    @Test
    void farDownAHugeTextLexingRestartsALittleAboveTheView() {
        open("int a;\n".repeat(50_000), Language.JAVA, new IncrementalLexer.Limits(128, 1000));
        assertThat(settled(40_000, 40_000)).containsExactly("TTT...");
        assertThat(linesLexed).isLessThan(700);
    }

    @Test
    void aHugeLineIsPlainAndUnread() {
        open("/*\n" + "x".repeat(10_001) + "\n*/", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        assertThat(settled(0, 2)).containsExactly("CC", ".".repeat(10_001), "CC");
        assertThat(linesLexed).isEqualTo(2);
    }

    @Test
    void aLexerThatThrowsCostsOnlyThatLinesColour() {
        open("int\nint\nint", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        whileLexing = () -> {
            if (linesLexed == 2) {
                throw new Error("could not match input");
            }
        };
        assertThat(settled(0, 2)).containsExactly("TTT", "...", "TTT");
    }

    @Test
    void aTextThatWasNotAnnouncedIsLexedAfresh() {
        open("int", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        settled(0, 0);
        text = Text.of("// int");
        assertThat(settled(0, 0)).containsExactly("CCCCCC");
    }

    @Test
    void aLongBurstOfEditsEndsInTheRightColours() {
        open("//", Language.JAVA, IncrementalLexer.Limits.DEFAULT);
        settled(0, 0);
        for (int i = 0; i < 5000; i++) {
            edit(2, text.length(), "x");
            shown(0, 0);
        }
        assertThat(settled(0, 0)).containsExactly("CCC");
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVA", "JAVASCRIPT", "HTML", "PHP", "PYTHON", "TOML", "MARKDOWN", "YAML"})
    void afterAnyEditsTheColoursAreThoseOfLexingFromScratch(Language language) {
        Random random = new Random(language.name().hashCode());
        open(Samples.noise(random, 600), language, new IncrementalLexer.Limits(2, Long.MAX_VALUE));
        for (int round = 0; round < 150; round++) {
            whileLexing = () -> {
                if (random.nextInt(200) == 0) {
                    editAtRandom(random);
                }
            };
            for (int steps = random.nextInt(4); steps > 0; steps--) {
                editAtRandom(random);
                long first = random.nextLong(text.lineCount());
                shown(first, first + 5);
                if (random.nextBoolean() && !background.isEmpty()) {
                    background.remove().run();
                }
            }
            whileLexing = () -> {};
            List<String> expected = Samples.colours(language, text.toString());
            int one = random.nextInt(expected.size());
            int other = random.nextInt(expected.size());
            shown(other, other + 5);
            assertThat(settled(one, one + 5)).isEqualTo(expected.subList(one, Math.min(one + 6, expected.size())));
            assertThat(shown(other, other + 5))
                    .isEqualTo(expected.subList(other, Math.min(other + 6, expected.size())));
        }
    }

    private void editAtRandom(Random random) {
        Delta.Builder delta = new Delta.Builder();
        Text after = text;
        long to = 0;
        for (int parts = 1 + random.nextInt(2); parts > 0; parts--) {
            long from = to + random.nextLong(text.length() - to + 1);
            to = Math.min(text.length(), from + random.nextInt(12));
            Text inserted = Text.of(Samples.noise(random, random.nextInt(5)));
            after = after.replace(from + delta.shift(), to + delta.shift(), inserted);
            delta.add(from, to, inserted.length());
        }
        text = after;
        highlighter.edited(text, delta.build());
    }

    private void open(String content, Language language, IncrementalLexer.Limits limits) {
        Lexer real = Lexer.of(language);
        Lexer counting = (line, state, tokens) -> {
            linesLexed++;
            whileLexing.run();
            return real.lex(line, state, tokens);
        };
        text = Text.of(content);
        highlighter = new Highlighter(language, counting, limits, background::add, () -> redraws++);
    }

    private void edit(long from, long to, String inserted) {
        text = text.replace(from, to, Text.of(inserted));
        highlighter.edited(text, Delta.of(from, to, inserted.length()));
    }

    private List<String> settled(long first, long last) {
        shown(first, last);
        while (!background.isEmpty()) {
            background.remove().run();
        }
        return shown(first, last);
    }

    private List<String> shown(long first, long last) {
        Highlights highlights = highlighter.request(text, first, last);
        List<String> lines = new ArrayList<>();
        for (long line = first; line <= last && line < text.lineCount(); line++) {
            LineTokens tokens = highlights.line(line);
            lines.add(
                    tokens == null
                            ? "?"
                            : Samples.draw(tokens, text.atLine(line).line().length()));
        }
        return lines;
    }
}
