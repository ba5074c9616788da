package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;

import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.interpreter.Scripted;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypingTest {
    @Test
    void insertReplacesEverySelection() {
        assertEdit("one [two|] three", "upper; right; insert '!'", "one TWO!| three");
        assertEdit("[a|][|b] |c", "insert 'xy'", "xy|xy| xy|c");
    }

    @Test
    void insertWritesANewlineAsTheTextsOwnAndKeepsACarriageReturn() {
        assertEdit("a\r\n|", "insert \"b\\nc\\r\\n\"", "a\r\nb\r\nc\r\n|");
        assertEdit("a\r|", "insert \"b\\n\"", "a\rb\r|");
        assertEdit("a\n|", "insert \"b\\r\"", "a\nb\r|");
    }

    @Test
    void deletingTakesTheSelectionOrElseCharacters() {
        assertEdit("a[b|]c de|f", "backspace 2", "a|c |f");
        assertEdit("a|\r\ne\u0301b", "delete 2", "a|b");
        assertEdit("a|b|c|d", "backspace 2", "|d");
        assertEdit("a|bc", "delete 999999999999", "a|");
    }

    @Test
    void deletingAWordLeavesTheWordBeyondAGap() {
        assertEdit("one two |", "delete-word-left", "one |");
        assertEdit("one   |two", "delete-word-left", "one|two");
        assertEdit("one.|", "delete-word-left", "one|");
        assertEdit("one|\r\ntwo", "delete-word-right", "one|two");
        assertEdit("|one two", "delete-word-right", "| two");
    }

    @Test
    void deletingToTheLineEndNeverJoinsLines() {
        assertEdit("a|bc\r\nd|\r\ne", "delete-to-line-end", "a|\r\nd|\r\ne");
    }

    @Test
    void newlineKeepsTheIndentationBeforeTheCursor() {
        assertEdit("\t a|b\r\n", "newline", "\t a\r\n\t |b\r\n");
        assertEdit(" | a", "newline", " \n | a");
        assertEdit("a {|", "newline", "a {\n|");
    }

    @Test
    void breakLineGoesDeeperAfterAnOpeningBracket() {
        assertEdit("  a {|", "break-line", "  a {\n    |");
        assertEdit("\tf(| );", "break-line", "\tf(\n\t\t|\n\t);");
        assertEdit("{\n  |a", "break-line", "{\n  \n  |a");
    }

    @Test
    void tabGoesToTheNextStopOrIndentsLines() {
        assertEdit("一|b", "tab", "一  |b");
        assertEdit("\ta[b|]", "tab", "\ta\t|");
        assertEdit("[a\n|]b", "indent-with '   '; tab", "[   a\n|]b");
    }

    @Test
    void backspaceInTheIndentationGoesToThePreviousStop() {
        assertEdit("      |a", "backspace-indent", "    |a");
        assertEdit("    |a", "backspace-indent", "|a");
        assertEdit("\t  |a", "backspace-indent", "\t|a");
        assertEdit("a   |b", "backspace-indent", "a  |b");
    }

    @Test
    void caseFollowsNoLocaleAndKeepsInvalidBytes() {
        assertEdit("[|iß\udcffŉ] x", "upper", "[|ISS\udcffʼN] x");
        assertEdit("O|N|E TWO", "lower", "o|n|e TWO");
        assertEdit("[" + "ΟΣΟΣ ".repeat(2000) + "|]", "lower", "[" + "οσος ".repeat(2000) + "|]");
        assertEdit("[a" + "é".repeat(5000) + "|]", "upper", "[A" + "É".repeat(5000) + "|]");
    }

    @Test
    void numberCountsTheSelections() {
        assertEdit("[a|] | |", "number", "1| 2| 3|");
        assertEdit("| | |", "number 0 50", "0| 50| 100|");
        assertFails("| ".repeat(12), "number 1 " + "9".repeat(18), "the numbers would pass");
    }

    @Test
    void undoRestoresTheSelectionsAndStopsAtTheFirstVersion() {
        assertEdit("[a|] [b|]", "insert 'x'; insert 'y'; undo 1000000000000", "[a|] [b|]");
        assertEdit("|", "insert 'x'; insert 'y'; undo 2; redo 1000000000000", "xy|");
    }

    @Test
    void earlierAndLaterCrossBranches() {
        assertEdit("|", "insert 'a'; undo; insert 'b'; earlier", "a|");
        assertEdit("|", "insert 'a'; undo; insert 'b'; earlier 99; later 999999999999", "b|");
    }

    @Test
    void aBadConventionIsRefused() {
        assertFails("", "tab-width 0", "from 1 to 32");
        assertFails("", "indent-with ''", "one tab");
        assertFails("", "comment-with ' '", "empty");
        assertFails("", "comment-with \"a\\nb\"", "line ending");
        assertFails("", "line-endings dos", "'dos' is not lf, crlf or cr");
    }

    @Test
    void manyCloseCursorsEditAsAFewDo() {
        for (String edit : List.of("insert \"é\\n\"", "backspace 3", "delete", "newline", "select left; copy; paste")) {
            String few = Marked.draw(Scripted.run(" ab|c|d\r\n", edit));
            assertEdit(" ab|c|d\r\n".repeat(200), edit, few.repeat(200));
        }
    }
}
