package dev.raze.editor.storage.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.c             | src/a.c      | a.cc
            src/*.c         | src/a.c      | src/sub/a.c
            ./*.c           | a.c          | src/a.c
            **/*.c          | a.c          | a.h
            src/**          | src/x/y      | src
            src/**/test/*.c | src/test/a.c | lib/src/test/a.c
            *.{c,h{,pp}}    | a.hpp        | a.cpp
            {src,lib}/a     | lib/a        | bin/a
            ?.txt           | 🍕.txt       | ab.txt
            [!a-c]x         | dx           | bx
            \\{a\\}[{]      | {a}{         | a{
            """)
    void aGlobMatchesOnePathAndNotAnother(String glob, String matched, String other) {
        assertThat(Glob.of(glob).matches(matched)).isTrue();
        assertThat(Glob.of(glob).matches(other)).isFalse();
    }

    @Test
    void manyStarsDoNotBacktrackWithoutEnd() {
        assertThat(Glob.of("*a".repeat(50) + "*b*").matches("a".repeat(200))).isFalse();
        assertThat(Glob.of("**/a/".repeat(50) + "b/*").matches("a/".repeat(200) + "c"))
                .isFalse();
    }

    @Test
    void aMalformedGlobIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Glob.of("*.{c"))
                .withMessage("bad glob '*.{c': '{' is not closed");
        assertThatIllegalArgumentException().isThrownBy(() -> Glob.of("[a")).withMessageEndingWith("'[' is not closed");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Glob.of("{a,b}".repeat(40)))
                .withMessageEndingWith("more than 1000 alternatives");
    }
}
