package dev.raze.editor.scripts.table;

import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;

import org.junit.jupiter.api.Test;

class LineKeysTest {
    @Test
    void linesAreSortedByNumberOrKeyAndTiesKeepTheirOrder() {
        assertText(
                "|b 10\na 9.5\nc -1\nnone\nd 1e3", "sort-lines numeric by / (\\S+)/", "none\nc -1\na 9.5\nb 10\nd 1e3");
        assertText("|v-10\nv-9\n", "sort-lines numeric", "v-9\nv-10\n");
        assertText("|1b\r\n2\r\n1a\r\n", "sort-lines reverse by /\\d/", "2\r\n1b\r\n1a\r\n");
        assertText("|a\nb\n", "sort-lines reverse", "b\na\n");
        assertFails("|a", "sort-lines /a/", "expected by and a pattern");
    }

    @Test
    void theFirstLineOfEachKeyStaysAndSoDoesEveryLineWithNone() {
        assertText("|a=1\n#\nb=2\n#\na=3\n", "unique-lines by /(\\w+)=/", "a=1\n#\nb=2\n#\n");
    }

    @Test
    void matchesLineUpOnTheScreen() {
        assertText("|a = 1 = 2\n日本 = 2\nnone\n\t= 3", "align '='; align '='", "a    = 1 = 2\n日本 = 2\nnone\n\t = 3");
        assertText("[a=\nbb=\n|]cccc=\n", "align '='", "a =\nbb=\ncccc=\n");
    }

    @Test
    void numbersGetZerosUpToAWidth() {
        assertText("|a\nb\n", "each-line { number 9 91 2 }", "09a\n100b\n");
    }
}
