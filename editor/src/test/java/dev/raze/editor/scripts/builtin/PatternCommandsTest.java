package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PatternCommandsTest {
    @Test
    void findSelectsTheNextMatch() {
        assertEdit("a b a b", "find 'b'; find 'b'", "a b a [b|]");
        assertEdit("[|aa]aa", "find 'aa'", "aa[aa|]");
        assertEdit("a|a\na", "find /^a/", "aa\n[a|]");
    }

    @Test
    void findTakesAnEmptyMatchAtTheCursorOnlyOnce() {
        assertEdit("a\r\nb", "find /^/", "|a\r\nb");
        assertEdit("a\r\nb", "find /^/; find /^/", "a\r\n|b");
        assertEdit("a\nb", "find /^/; line-start; down; find /^/", "a\n|b");
        assertEdit("[a|]\nb", "find /$/", "a\nb|");
    }

    @Test
    void findGoesOnAfterTypingAtAnEmptyMatchButNotAfterDeletingThere() {
        assertText("a\n\nb\n", "repeat 3 { find /$/; insert ';'; insert '!' }", "a;!\n;!\nb;!\n");
        assertText("a\n\n\nb\n", "repeat 2 { find /^$/; delete-line }", "a\nb\n");
    }

    @Test
    void findPreviousGoesBackMatchByMatch() {
        assertEdit("one two three|", "find-previous /\\w+/; find-previous /\\w+/", "one [two|] three");
        assertEdit("a\nb\n|", "find-previous /^/; find-previous /^/", "|a\nb\n");
    }

    @Test
    void aCommandThatSelectsFailsWithoutAMatch() {
        assertThatThrownBy(() -> assertEdit("TODO|", "find /TODO/", ""))
                .hasMessageEndingWith("find: no match for /TODO/");
        assertThatThrownBy(() -> assertEdit("a\n", "find /^/; find /^/", "")).hasMessageEndingWith("no match for /^/");
        assertThatThrownBy(() -> assertEdit("a", "select-matches 'b'i", ""))
                .hasMessageEndingWith("no match for \"b\"i");
        assertThatThrownBy(() -> assertEdit("a", "select-between /b/ /a/", ""))
                .hasMessageEndingWith("no match for /b/");
    }

    @Test
    void replaceKeepsToTheSelectionsAndIsOneStep() {
        assertEdit("a [a|] a [|a a]", "replace 'a' 'bb'", "a [bb|] a [|bb bb]");
        assertEdit("a a| a", "replace 'a' 'bb'", "bb bb| bb");
        assertEdit("a a| a", "replace 'a' 'bb'; replace 'z' ''; undo", "a a| a");
    }

    @Test
    void aSelectionHoldsNoPartOfTheLineAfterIt() {
        assertText("a\n[b\n|]c\n", "replace /^/ '> '", "a\n> b\nc\n");
        assertText("a[b\nc|]d\n", "replace /^|$/ '!'", "ab!\n!cd\n");
    }

    @Test
    void selectMatchesMakesASelectionOfEach() {
        assertEdit("a1 b22", "select-matches /\\d+/", "a[1|] b[22|]");
        assertEdit("a\nb\n", "select-matches /$/", "a|\nb|\n");
    }

    @Test
    void linesAreKeptOrDroppedWithTheirOwnEndings() {
        assertText("a\r\nb\nab\rc", "keep-lines 'a'", "a\r\nab\r");
        assertText("a\r\nb\nab\rc", "drop-lines 'a'", "b\nc");
        assertText("x\na[x\nb\nx|]c\nx\n", "drop-lines 'x'", "x\nb\nx\n");
        assertText("a\nb\na\nc\n", "drop-lines /a\\nb/", "a\nc\n");
        assertText("a\nb\na\nc\n", "keep-lines /b\\n/", "b\n");
    }

    @Test
    void selectBetweenTakesEveryRunOfLinesAsSedDoes() {
        assertEdit("x\na b\nx\nb a\nx\na\nx", "select-between 'a' 'b'", "x\n[a b\nx\nb a\n|]x\n[a\nx|]");
        assertEdit("-\n1\n-\n2\n", "select-between /-/ /-/", "[-\n1\n-\n|]2\n");
    }
}
