package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;

import org.junit.jupiter.api.Test;

class SelectingTest {
    @Test
    void selectLineTakesOneMoreEachTime() {
        assertEdit("a|b\r\ncd\r\ne", "select-line", "[ab\r\n|]cd\r\ne");
        assertEdit("a|b\ncd\ne", "select-line; select-line", "[ab\ncd\n|]e");
        assertEdit("a\nb|", "select-line; select-line", "a\n[b|]");
    }

    @Test
    void selectLinesStopsAtTheLastLine() {
        assertEdit("a\nb\nc", "select-lines 2", "a\n[b\n|]c");
        assertEdit("a\nb\nc", "select-lines 2 99", "a\n[b\nc|]");
        assertFails("a\nb", "select-lines 2 1", "line 1 comes before line 2");
        assertFails("a\nb", "select-lines 0 1", "count from 1");
    }

    @Test
    void selectWordPrefersAWordToWhatIsBesideIt() {
        assertEdit("one| two", "select-word", "[one|] two");
        assertEdit("a =|= b", "select-word", "a [==|] b");
        assertEdit("a\n|\nb", "select-word", "a\n|\nb");
        assertEdit("o[ne t|]wo x", "select-word", "[one two|] x");
        assertEdit("[one |]two", "select-word", "[one |]two");
    }

    @Test
    void cursorsAreAddedAtTheSameScreenColumn() {
        assertEdit("ab|c\n\ndef", "add-cursor-below; add-cursor-below; add-cursor-below", "ab|c\n|\nde|f");
        assertEdit("abc\n\nde|f", "add-cursor-above; add-cursor-above; single-cursor", "ab|c\n\ndef");
        assertEdit("|a\nbc", "add-cursor 2:2", "|a\nb|c");
    }

    @Test
    void splittingLeavesOutLineEndings() {
        assertEdit("a[b\r\n\r\ncd\r\n|]e", "split-into-lines", "a[b|]\r\n|\r\n[cd|]\r\ne");
    }

    @Test
    void singleCursorDropsTheOthersAndThenTheSelection() {
        assertEdit("[a|] [b|]", "single-cursor", "a [b|]");
        assertEdit("[a|] [b|]", "single-cursor; single-cursor", "a b|");
        assertEdit("[a|] [|b]", "swap-ends", "[|a] [b|]");
    }

    @Test
    void theNextMatchIsFirstTheWordAndWrapsAround() {
        assertEdit("ab a|b ab", "select-next-match", "ab [ab|] ab");
        assertEdit("ab [ab|] ab", "select-next-match", "ab [ab|] [ab|]");
        assertEdit("ab a|b ab", "repeat 5 { select-next-match }", "[ab|] [ab|] [ab|]");
        assertEdit("ab [ab|] [ab|]", "select-next-match; single-cursor", "[ab|] ab ab");
        assertEdit("[ab|] ab [ab|]", "select-next-match", "[ab|] [ab|] [ab|]");
    }

    @Test
    void aWholeWordMatchesOnlyWholeWords() {
        assertEdit("|i if I i", "select-all-matches", "[i|] if I [i|]");
        assertEdit("[i|]f i xi", "select-all-matches", "[i|]f [i|] x[i|]");
        assertEdit("[a.\r\n|]ab\r\na.\r\n", "select-all-matches", "[a.\r\n|]ab\r\n[a.\r\n|]");
        assertEdit("a |a a", "select-all-matches; single-cursor", "a [a|] a");
    }
}
