package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;

import java.util.List;
import org.junit.jupiter.api.Test;

class MotionsTest {
    @Test
    void aClusterALineEndingAndAnInvalidByteAreOneCharacterEach() {
        assertEdit("|e\u0301\r\n\udcff🍕x", "right 4", "e\u0301\r\n\udcff🍕|x");
        assertEdit("e\u0301\r\n\udcff🍕|x", "left 3", "e\u0301|\r\n\udcff🍕x");
    }

    @Test
    void leavingASelectionSidewaysTakesOneStep() {
        assertEdit("a[bc|]de", "left", "a|bcde");
        assertEdit("a[|bc]de", "right", "abc|de");
        assertEdit("a[|bc]de", "right 2", "abcd|e");
        assertEdit("a[|bc]de", "right 0", "a[|bc]de");
    }

    @Test
    void hugeCountsStopAtTheEnds() {
        for (String motion : List.of("left", "up", "word-left", "paragraph-up")) {
            assertEdit("a\nb|c\nd", motion + " 999999999999", "|a\nbc\nd");
        }
        for (String motion : List.of("right", "down", "word-right", "paragraph-down")) {
            assertEdit("a\nb|c\nd", motion + " 999999999999", "a\nbc\nd|");
        }
    }

    @Test
    void upAndDownKeepTheScreenColumnThroughShortLines() {
        assertEdit("abcd|\nx\n一二三", "down; down", "abcd\nx\n一二|三");
        assertEdit("\t|x\nabcdefghij", "tab-width 8; down", "\tx\nabcdefgh|ij");
        assertEdit("a[b\nc|]d\nef", "down", "ab\ncd\ne|f");
        assertEdit("ab\nc[d\n|]ef", "up", "a|b\ncd\nef");
    }

    @Test
    void upOnTheFirstLineGoesToTheStartAndRemembersTheColumn() {
        assertEdit("a|b\ncd", "up", "|ab\ncd");
        assertEdit("a|b\ncd", "up; down", "ab\nc|d");
        assertEdit("ab\nc|d", "down", "ab\ncd|");
    }

    @Test
    void wordMotionStopsAtTheFarEndOfEachWord() {
        assertEdit("|été_2 b", "word-right", "été_2| b");
        assertEdit("a|.bc += d", "word-right", "a.bc| += d");
        assertEdit("a.bc| += d", "word-right", "a.bc +=| d");
        assertEdit("one two\r\n|x", "word-left", "one |two\r\nx");
        assertEdit("a|\n\n  b", "word-right", "a\n|\n  b");
    }

    @Test
    void homeTogglesBetweenTheIndentationAndColumnOne() {
        assertEdit("\t a|b", "line-home", "\t |ab");
        assertEdit("\t |ab", "line-home", "|\t ab");
        assertEdit("|\t ab", "line-home", "\t |ab");
        assertEdit("a|b\r\n", "line-end", "ab|\r\n");
    }

    @Test
    void gotoStopsAtTheEndOfAShortLineAndFailsOnAMissingOne() {
        assertEdit("|a\n🍕é\r\nc", "goto 2:2", "a\n🍕|é\r\nc");
        assertEdit("|a\nb\r\nc|", "goto 2:99", "a\nb|\r\nc");
        assertEdit("|a\n", "goto 2", "a\n|");
        assertFails("|a\n", "goto 3", "line 3 is past the end");
    }

    @Test
    void paragraphsEndAtBlankLines() {
        assertEdit("|a\nb|\n \n\nc|\nd", "paragraph-down", "a\nb\n| \n\nc\nd|");
        assertEdit("a|\nb\n\n\nc|\nd|", "paragraph-up", "|a\nb\n\n|\nc\nd");
        assertEdit("|a\n\nb\n\nc", "paragraph-down 2", "a\n\nb\n|\nc");
    }

    @Test
    void theMatchingBracketSkipsNestedPairs() {
        assertEdit("|(a(b)\n)", "matching-bracket", "(a(b)\n|)");
        assertEdit("{a{b}}|", "matching-bracket", "|{a{b}}");
        assertEdit("|(a", "matching-bracket", "|(a");
    }

    @Test
    void selectMovesOnlyTheHead() {
        assertEdit("a[b|]cd", "select right", "a[bc|]d");
        assertEdit("a[b|]cd", "select left 2", "[|a]bcd");
        assertEdit("ab|c\n\ndef", "select down; select down", "ab[c\n\nde|]f");
        assertEdit("|a |b c", "select line-end", "[a b c|]");
    }
}
