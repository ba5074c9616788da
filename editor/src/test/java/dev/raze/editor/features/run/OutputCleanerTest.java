package dev.raze.editor.features.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.engine.text.Utf8;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class OutputCleanerTest {
    @Test
    void coloursTitlesLinksAndBellsAreDropped() {
        assertCleaned(
                "\033[1;31merror\033[m\033[K: \033]0;title\007a \033]8;;http://x\033\\link\033]8;;\033\\\033(B\007 é\n",
                "error: a link é\n");
    }

    @Test
    void aCarriageReturnStartsItsLineAgainUnlessItEndsIt() {
        assertCleaned("one\r\n10%\r50%\r100%\r\r\ntwo\r", "one\n100%\ntwo");
    }

    @Test
    void aSequenceThatNeverEndsCostsOnlyItsLine() {
        assertCleaned("a\033]0;title\nb\n", "a\nb\n");
    }

    /** In pieces of every size. */
    private static void assertCleaned(String written, String expected) {
        byte[] bytes = Utf8.encode(written);
        for (int size = 1; size <= bytes.length; size++) {
            OutputCleaner cleaner = new OutputCleaner();
            Text text = Text.EMPTY;
            for (int at = 0; at < bytes.length; at += size) {
                cleaner.add(Arrays.copyOfRange(bytes, at, at + size), Math.min(size, bytes.length - at));
                OutputCleaner.Piece piece = cleaner.take();
                long from = piece.restartsLine() ? text.at(text.length()).lineStart() : text.length();
                text = text.replace(from, text.length(), piece.text());
            }
            assertThat(text).as("in pieces of %d", size).hasToString(expected);
        }
    }
}
