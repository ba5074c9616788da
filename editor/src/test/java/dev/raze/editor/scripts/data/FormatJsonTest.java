package dev.raze.editor.scripts.data;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.scripts.interpreter.Scripted;
import org.junit.jupiter.api.Test;

class FormatJsonTest {
    private static String formatted(String name, String text) {
        return Scripted.run(DataFiles.open(name, text), "format-json").text().toString();
    }

    private static void assertLayout(String before, String after) {
        assertThat(formatted("f.jsonc", before)).isEqualTo(after);
        assertThat(formatted("f.jsonc", after)).isEqualTo(after);
    }

    @Test
    void numbersEscapesAndRepeatedKeysStayAsWritten() {
        assertLayout(" {\"a\":1234567890123456789,\"a\" : [1.10,1E+3,{ },[\n]],\"\\u00e9\":\"\\/ , \"}\n\n", """
                {
                  "a": 1234567890123456789,
                  "a": [
                    1.10,
                    1E+3,
                    {},
                    []
                  ],
                  "\\u00e9": "\\/ , "
                }
                """);
    }

    @Test
    void theIndentationAndEndingsAreTheFilesOwn() {
        assertLayout("{\r\n\t\"a\":[1]}", "{\r\n\t\"a\": [\r\n\t\t1\r\n\t]\r\n}");
    }

    @Test
    void commentsStayBesideWhatTheyDescribe() {
        assertLayout("// top\n{\"a\":/* n */1,// one\n\n// two\n\"b\":2 // last\n,\"c\":[/* none */],}// end\n", """
                // top
                {
                  "a": /* n */ 1, // one

                  // two
                  "b": 2 // last
                  ,
                  "c": [ /* none */
                  ],
                } // end
                """);
    }

    @Test
    void jsonLinesStayLines() {
        assertLayout("{\"a\":1}\n[2]\n", "{\"a\":1}\n[2]\n");
        assertThat(formatted("f.jsonl", "{\"a\":1}\n")).isEqualTo("{\"a\":1}\n");
        assertLayout("[1\n]\n[2]", "[\n  1\n]\n[\n  2\n]");
        assertThat(formatted("f.json", "[\n]\n[2]")).isEqualTo("[]\n[\n  2\n]");
    }

    @Test
    void aSelectionIsLaidOutFromItsLinesIndentation() {
        assertEdit("  x = [{\"a\":1}|];", "format-json", "  x = [{\n    \"a\": 1\n  }|];");
    }

    @Test
    void theCursorStaysInItsToken() {
        assertEdit("{\"a\":1,\"b|c\":2}", "format-json", "{\n  \"a\": 1,\n  \"b|c\": 2\n}");
    }

    @Test
    void aSyntaxErrorIsNamedWithItsPlace() {
        assertFails(
                "|{\n\"é\": 1 2}",
                "format-json",
                "invalid JSON at line 2, column 8: expected ',' or '}', but found '2'");
        assertFails("|{\"a\":1,}", "format-json", "expected a key in double quotes");
        assertFails("|{\"a\":\"x}\n", "format-json", "column 6: this string is never closed");
        assertFails("|{\"a\":01}", "format-json", "column 7");
        assertFails("|{\"a\":\"\\x\"}", "format-json", "not an escape");
        assertFails("|{}\n{", "format-json", "the end of the text");
        assertFails("|{} {}", "format-json", "nothing more on this line");
        assertFails("|" + "{\"a\":".repeat(1001), "format-json", "more than 1000 deep");
    }
}
