package dev.raze.editor.scripts.builtin;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;

import org.junit.jupiter.api.Test;

class ClipboardCommandsTest {
    @Test
    void whatIsCutComesBackByteForByte() {
        assertEdit("[a\r\n\udcff\n|]b", "cut; doc-end; paste", "ba\r\n\udcff\n|");
        assertEdit("[a|]", "paste", "[a|]");
    }

    @Test
    void piecesSpreadOverAsManyCursors() {
        assertEdit("[a|]1\n[b|]2", "cut; line-end; paste", "1a|\n2b|");
        assertEdit("[a|] [b|]\r\n", "copy; doc-end; paste", "a b\r\na\r\nb|");
        assertEdit("[a\nb\n|]1\n2", "cut; add-cursor-below; paste", "a|1\nb|2");
        assertEdit("[a|]1\n2", "cut; add-cursor-below; paste", "a|1\na|2");
    }

    @Test
    void withNothingSelectedTheLineIsTakenAndPastedAboveTheCursor() {
        assertEdit("a|b\r\ncd", "copy; down; paste", "ab\r\nab\r\nc|d");
        assertEdit("ab\nc|d", "cut; paste", "cd\nab|");
        assertEdit("a|b\ncd", "copy; down; select right; paste", "ab\ncab\n|");
        assertEdit("a|b|c\n", "copy; paste", "abc\na|b|c\n");
    }
}
