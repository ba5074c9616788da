package dev.raze.editor.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            src/A.JAVA          | ''                                | JAVA
            Makefile.am         | ''                                | MAKEFILE
            hosts.py            | ''                                | PYTHON
            .bashrc             | ''                                | SHELL
            .git/COMMIT_EDITMSG | ''                                | GIT_COMMIT
            tsconfig.json       | ''                                | JSONC
            run                 | '#!/usr/bin/env -S python3.12 -u' | PYTHON
            fix                 | '#! /usr/bin/raze -f'             | RAZE
            ''                  | diff --git a/x b/x                | DIFF
            notes.txt           | '#!/bin/sh'                       | PLAIN
            odd.                | '#!'                              | PLAIN
            """)
    void aLanguageIsToldByNameExtensionOrFirstLine(String name, String firstLine, Language expected) {
        assertThat(Language.detect(name, firstLine)).isEqualTo(expected);
    }

    @Test
    void aLanguageIsFoundByItsNameOrExtension() {
        assertThat(Language.all()).allMatch(language -> Language.named(language.id()) == language);
        assertThat(Language.named("RS")).isEqualTo(Language.RUST);
        assertThat(Language.named("klingon")).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void itsCommentMarksMakeCommentsForItsLexer(Language language) {
        String start = language == Language.PHP ? "<?php\n" : "\n";
        if (language.lineComment() != null) {
            assertThat(Samples.colours(language, start + language.lineComment() + " note")
                            .get(1))
                    .endsWith("CCCC");
        }
        Language.BlockComment block = language.blockComment();
        if (block != null) {
            String text = start + block.open() + " a\nnote\n" + block.close();
            assertThat(Samples.colours(language, text).get(2)).isEqualTo("CCCC");
        }
    }

    @ParameterizedTest
    @EnumSource(names = "PLAIN", mode = EnumSource.Mode.EXCLUDE)
    void itsLexerRemembersNothingButItsState(Language language) {
        Random random = new Random(11);
        Lexer used = Lexer.of(language);
        List<String> all = new ArrayList<>();
        for (int round = 0; round < 20; round++) {
            String text = "[b]a, b\n" + Samples.noise(random, 100);
            List<String> drawn = new ArrayList<>();
            int state = Lexer.START;
            for (String line : text.split("\r\n|\r|\n", -1)) {
                Samples.lex(used, Samples.noise(random, 8).replaceAll("[\r\n]", ""), Lexer.START, all);
                state = Samples.lex(used, line, state, drawn);
            }
            assertThat(drawn).isEqualTo(Samples.colours(language, text));
            all.addAll(drawn);
        }
        assertThat(String.join("", all).replace(".", "")).isNotEmpty();
    }

    @Test
    void namesAreToldByTheirShape() {
        assertColours(Language.JAVA, """
                Tree t = grow(1);
                TTTT...O.FFFF.N..
                """);
    }

    @Test
    void scriptsInsideHtmlSpanLines() {
        assertColours(Language.HTML, """
                <script>`a
                OKKKKKKOSS
                b` /*
                SS.CC
                */</script>if
                CCOOKKKKKKO..
                """);
    }

    @Test
    void aQuoteInAHereDocumentOpensNoString() {
        assertColours(Language.SHELL, """
                x <<'END'
                ..OOSSSSS
                it's
                SSSS
                END
                SSS
                if # <<A
                KK.CCCCC
                fi
                KK
                """);
    }

    @Test
    void aRustLifetimeIsNotACharacter() {
        assertColours(Language.RUST, """
                fn f(x: &'a u8) { 'c' }
                KK.F..O.O...TT....SSS..
                """);
    }

    @Test
    void aRawStringInGoSpansLines() {
        assertColours(Language.GO, """
                var s = `a
                KKK.....SS
                //` + f(nil)
                SSS...F.NNN.
                """);
    }

    @Test
    void tomlHasTablesKeysAndLongStrings() {
        assertColours(Language.TOML, """
                [a.b] # c
                HHHHH.CCC
                k = [1, '''#
                V....N..SSSS
                x''', true]
                SSSS..NNNN.
                """);
    }

    @Test
    void yamlHasKeysAndBlockScalars() {
        assertColours(Language.YAML, """
                - run: |
                K.VVV...
                    a: 1
                SSSSSSSS
                  b: it's 1 # c
                ..V.........CCC
                """);
    }

    @Test
    void markdownLeavesUnderscoresInWordsAlone() {
        assertColours(Language.MARKDOWN, """
                # T
                HHH
                a_b_ `c` *d*
                .....SSS.TTT
                ```
                SSS
                # x
                SSS
                """);
    }

    @Test
    void aCommitMessageHasASubjectAndMayEndInADiff() {
        assertColours(Language.GIT_COMMIT, """
                Fix
                HHH
                - why
                .....
                # -- >8 --
                CCCCCCCCCC
                --- a/x
                HHHHHHH
                -old
                RRRR
                +new
                AAAA
                """);
    }

    @Test
    void razeScriptsHavePatternsAndBlocks() {
        assertColours(Language.RAZE, """
                each /#\\//i { up 2 } # c
                KKKK.SSSSSS...FF.N...CCC
                """);
    }

    @Test
    void withoutTheDesktopModuleLibraryLanguagesArePlain() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process =
                new ProcessBuilder(java, "--limit-modules=java.base", "-cp", classPath, Probe.class.getName()).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("[...][CCC]");
        assertThat(process.waitFor()).isZero();
    }

    static final class Probe {
        public static void main(String[] arguments) {
            System.out.print(Samples.colours(Language.JAVA, "int"));
            System.out.print(Samples.colours(Language.TOML, "# c"));
        }
    }

    /** Each line of text is followed by its colours. */
    private static void assertColours(Language language, String marked) {
        List<String> text = new ArrayList<>();
        List<String> colours = new ArrayList<>();
        marked.lines().forEach(line -> (text.size() == colours.size() ? text : colours).add(line));
        assertThat(Samples.colours(language, String.join("\n", text))).isEqualTo(colours);
    }
}
