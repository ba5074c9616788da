package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertEdit;
import static dev.raze.editor.scripts.interpreter.Scripted.assertFails;
import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.text.Ending;
import dev.raze.editor.engine.text.Text;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValuesTest {
    @Test
    void aValueIsNeverReadAsARegexOrAReplacement() {
        for (String value : List.of("a.c", "$1", "${x}", "\\E(", "[", "a #b", "\"; delete", "é\uDCFF", "1")) {
            assertThat(with(value, "x" + value + "x ac", "replace /(?x)(x)/ + $v + /x/ '$' + $v + '$1'"))
                    .isEqualTo("$" + value + "x ac");
            assertThat(with(value, "<" + value + ">", "replace $v '$0' + $v")).isEqualTo("<$0" + value + ">");
        }
        assertThat(with("ab", "ababb", "replace $v + /+/ '-'")).isEqualTo("-b");
        assertThat(with("ab", "AB ab", "replace /\\b/ + $v + /\\b/i '-'")).isEqualTo("- -");
        assertThat(with("a\nb", "a\r\nb\r\n", "replace $v $v + $v")).isEqualTo("a\r\nba\r\nb\r\n");
    }

    @Test
    void anEmptyValueAloneIsNoPattern() {
        for (String script : List.of("drop-lines $v", "replace /\\b/ + $v + /\\b/ 'x'")) {
            assertThatThrownBy(() -> with("", "a\n", script)).hasMessageContaining("$v is empty");
        }
        assertThat(with("", "a\n", "replace /^/ + $v '-' + $v")).isEqualTo("-a\n");
    }

    @Test
    void eachSelectionGetsItsOwnTextInOneStep() {
        assertEdit("[a|] b [cc|]", "insert '<' + $selection + '>'", "<a>| b <cc>|");
        assertEdit("[a|] b [cc|]", "insert $selection + $selection; undo", "[a|] b [cc|]");
        assertText("[a-|] - [b-|]", "replace '-' $selection", "aa- - bb-");
    }

    @Test
    void letKeepsTextUntilItsBlockIsUndone() {
        assertText("a b", "find 'a'; let x; try { find 'b'; let x; find 'z' }; doc-end; insert $x", "a ba");
        assertFails("a", "try { find 'z'; let x }; insert $x", "$x has no value yet");
    }

    @Test
    void aValueIsUnknownUntilItIsGivenOrSet() {
        Block script = Scripted.parse("insert $a + $b + $file; let a; each-line { try { find $c }; let c }");
        assertThat(ScriptSummary.of(script, Scripted.noMacros(), Map.of("b", ""))
                        .unknownValues())
                .containsExactly("a");
    }

    @Test
    void aShellCommandGetsValuesInItsEnvironment() {
        assertThat(with("$(exit 1)'", "a", "select-all; pipe 'printf %s \"$RAZE_V$RAZE_SELECTION\"'"))
                .isEqualTo("$(exit 1)'a");
        assertFails("", "pipe 'echo ' + $v", "takes no values; write \"$RAZE_V\"");
        assertThatThrownBy(() -> with("a\0", "", "pipe 'echo $RAZE_V'")).hasMessageContaining("holds a NUL");
    }

    @Test
    void mistakesAreFoundWhileParsing() {
        assertFails("", "replace /(a)/ + $v '$2'", "no group '2'");
        assertFails("", "insert 'a' + /b/", "expected a string in quotes");
        assertFails("", "let file", "$file is set by raze");
        assertFails("", "if 'a' { } else upper", "else takes a block");
    }

    @Test
    void aConditionLooksInTheScopeAndLeavesTheSelections() {
        assertEdit("a [b|]", "if 'a' { insert '1' }; unless 'b' { insert '2' }", "a [b|]");
        assertText(
                "a\nb\nc\n",
                "each-line { if 'a' { insert '1' }\nelse if 'b' { insert '2' } else { insert '3' } }",
                "1a\n2b\n3c\n");
    }

    @Test
    void readInsertsAFileWithTheTextsOwnEndings(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("header"), "\uFEFFé\nb\n");
        assertThat(with(file.toString(), "x\r\n", "read $v")).isEqualTo("é\r\nb\r\nx\r\n");
        assertFails("", "read '" + folder.resolve("none") + "'", "cannot read");
    }

    @Test
    void printedScriptsParseToTheSame() {
        String source = "replace /a/i + $v + \"b\"i \"$0\" + $selection\nif $v { increment -2 } else { let x }\n";
        assertThat(Printer.print(Scripted.parse(source))).isEqualTo(source);
    }

    private static String with(String value, String text, String script) {
        State start = State.of(Text.of(text), text.contains("\r\n") ? Ending.CRLF : Ending.LF);
        return Scripted.run(start.withValues(Map.of("v", value)), script).text().toString();
    }
}
