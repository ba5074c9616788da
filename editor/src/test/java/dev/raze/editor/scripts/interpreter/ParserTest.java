package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.assertText;
import static dev.raze.editor.scripts.interpreter.Scripted.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Failure;
import dev.raze.editor.scripts.command.Args;
import dev.raze.editor.scripts.command.Block;
import dev.raze.editor.scripts.command.Command;
import dev.raze.editor.scripts.command.Context;
import dev.raze.editor.scripts.command.Registry;
import dev.raze.editor.scripts.command.State;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @Test
    void commandsEndAtANewlineASemicolonOrABrace() {
        assertText("", "#!/usr/bin/env raze\n\n insert 'a' # b\n;;repeat 2{insert\"#;}\"}", "a#;}#;}");
    }

    @Test
    void anUnbreakableSpaceSeparatesWordsButStaysInAString() {
        assertText("", "\u00A0insert\u00A0'\u00A0'\u202F", "\u00A0");
    }

    @Test
    void stringsKnowEscapesAndRawStringsDoNot() {
        assertText("", "insert \"\\t\\e\\\\\\\"\\u{1F355}\\x41\\xff\\n\"", "\t\033\\\"🍕A\uDCFF\n");
        assertText("", "insert '\\n\"\\'", "\\n\"\\");
    }

    @Test
    void patternsTakeAFlagAndAnEscapedSlash() {
        assertText("A/b a.\\", "replace /a\\/B/i 'x'; replace 'A.'i 'y'; replace /\\\\/ 'z'", "x yz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            left; replce 'a' 'b' → 1:7: unknown command 'replce' (did you mean 'replace'?)
            insert '🍕'; 'a'     → 1:13: expected a command, found '''
            insert hello         → 1:8: insert: expected a string in quotes, found 'hello' (usage: insert STRING)
            insert "a            → 1:8: this string has no closing " on its line
            insert "a\\          → 1:8: this string has no closing " on its line
            insert "a\\d"        → 1:10: unknown escape '\\d'
            insert "\\u{D800}"   → 1:9: there is no character with this code point
            insert "\\u{110000}" → 1:9: there is no character with this code point
            insert "\\u{}"       → 1:9: write a code point in hex
            insert "\\x4"        → 1:9: write a byte as two hex digits
            find /a              → 1:6: this regex has no closing /
            find /(/             → 1:6: find:
            find /a/g            → 1:9: find: unknown flag 'g' (the only flag is i; replace takes every match without g)
            s/a/b/               → 1:1: unknown command 's'; for s/a/b/g write replace /a/ "b"
            replace /(a)/ "\\1"  → 1:16: unknown escape '\\1' (write $1 for a group
            find /[:xdigit:]/ → 1:6: find: bad regex: write [[:xdigit:]] for [:xdigit:]
            replace /\\r$/ ''    → 1:9: replace: a CR is part of a line ending
            replace /a/ '$1'     → 1:13: replace:
            replace /a/          → 1:12: replace: expected a string in quotes, found the end of the script
            left -1              → 1:6: left: expected a number, found '-1'
            left 1 right         → 1:8: left: expected a newline or ';', found 'right'
            left 1234567890123456789 → 1:6: a number has at most 18 digits
            goto 1:0             → 1:8: goto: lines and columns count from 1
            select upper         → 1:8: select: 'upper' is not a motion
            try { left           → 1:5: this { has no closing }
            try left             → 1:5: try: expected a block in braces
            left }               → 1:6: this } closes no block
            """)
    void aMistakeHasAPlaceAndACause(String source, String message) {
        assertThatThrownBy(() -> parse(source)).isInstanceOf(Failure.class).hasMessageStartingWith("test:" + message);
    }

    @Test
    void everyKindOfLineEndingCountsAsOneLine() {
        assertThatThrownBy(() -> parse("\uFEFFleft\r\nleft\rleft\n  \033"))
                .hasMessage("test:4:3: expected a command, found '\\e'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aScriptSavedOnWindowsRunsTheSame(String charset, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("s.raze");
        Files.writeString(file, "\uFEFF# note\r\ninsert 'é'\r\n", Charset.forName(charset));
        assertText("", Scripts.read(file), "é");
    }

    @Test
    void nestingHasALimit() {
        assertText("", "try {".repeat(100) + "insert 'a'" + "}".repeat(100), "a");
        for (String opener : List.of("try {", "select ")) {
            assertThatThrownBy(() -> parse(opener.repeat(100_000))).hasMessageEndingWith("nested more than 100 deep");
        }
    }

    @Test
    void onlyTheTopLevelOfTheEditorsScriptsMayNeedTheEditor() {
        Registry registry = Scripts.registry().with("Files", List.of(Command.of("save", "Save", new NeedsEditor())));
        assertThat(Parser.parseForEditor(registry, "p", "upper; save").calls()).hasSize(2);
        assertThatThrownBy(() -> Parser.parseForEditor(registry, "p", "try { save }"))
                .hasMessage("p:1:7: 'save' cannot be used inside a block");
        assertThatThrownBy(() -> Parser.parse(registry, "p", "save")).hasMessageContaining("needs the editor");
    }

    @Test
    void anyInputGivesAScriptOrAPlacedError() {
        String[] seeds = {
            "replace /(a|b)\\/+/i \"$1\\n\\u{e9}\\xff\"",
            "each 'a' { select goto 2:3; try { play x 2 } } # c\n",
            "repeat 3 {\r\n insert '🍕'; left 2\n}; print"
        };
        String noise = "\"'/\\{}();:#$ \n\r\0\uD83C\uDCFFiux09[*";
        Random random = new Random(1);
        int parsed = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder source = new StringBuilder(seeds[random.nextInt(seeds.length)]);
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                int at = random.nextInt(source.length() + 1);
                source.replace(at, at + random.nextInt(3), "" + noise.charAt(random.nextInt(noise.length())));
            }
            Block script;
            try {
                script = parse(source.toString());
            } catch (ScriptFailure e) {
                assertThat(e.getMessage()).as("%s", source).matches("test:\\d+:\\d+: \\P{Cc}+");
                continue;
            }
            parsed += script.calls().isEmpty() ? 0 : 1;
        }
        assertThat(parsed).isGreaterThan(500);
    }

    private static final class NeedsEditor implements Command.Behaviour {
        @Override
        public State run(State state, Args args, Context context) {
            return state;
        }

        @Override
        public boolean needsEditor() {
            return true;
        }
    }
}
