package dev.raze.editor.scripts.interpreter;

import static dev.raze.editor.scripts.interpreter.Scripted.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.scripts.command.Marked;
import dev.raze.editor.scripts.command.Trait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacrosTest {
    private Macros macros;

    @BeforeEach
    void startWithNoFolder(@TempDir Path home) {
        macros = new Macros(Scripts.registry(), home.resolve("raze/macros"));
    }

    @Test
    void aSavedMacroIsListedReadableAndPlayable() {
        assertThat(macros.list()).isEmpty();
        assertThat(macros.save("star", "insert '*'; right")).hasContent("insert '*'; right");
        assertThat(play("abc", "play star 2")).isEqualTo("*a*bc");
        macros.save("star", "insert '+'");
        macros.save("other", "");
        assertThat(play("abc", "play star")).isEqualTo("+abc");
        assertThat(macros.list()).containsExactly("other", "star");
    }

    @Test
    void missingAndBrokenMacrosAreFoundWithoutRunning() throws IOException {
        macros.save("outer", "try { play iner }");
        Files.writeString(macros.path("inner"), "print\nlefft");
        assertThatThrownBy(() -> ScriptSummary.of(parse("play outer"), macros))
                .hasMessageStartingWith("outer.raze:1:7: play: unknown macro 'iner' (did you mean 'inner'?)");
        assertThatThrownBy(() -> ScriptSummary.of(parse("play inner"), macros))
                .hasMessageStartingWith("inner.raze:2:1: unknown command 'lefft'");
        assertThatThrownBy(() -> play("", "play outer")).hasMessageContaining("unknown macro");
    }

    @Test
    void aPrintInsideAMacroCounts() {
        macros.save("show", "each 'a' { print }");
        assertThat(ScriptSummary.of(parse("play show"), macros).has(Trait.PRINTS))
                .isTrue();
        assertThat(ScriptSummary.of(parse("insert 'print'"), macros).has(Trait.PRINTS))
                .isFalse();
    }

    @Test
    void aMacroMayPlayItselfButNotForEver() {
        macros.save("next", "try { find 'a'; insert 'b'; play next }");
        assertThat(play("aaa", "play next")).isEqualTo("bbb");
        macros.save("loop", "try { play loop }; try { play loop }");
        assertThatThrownBy(() -> play("", "play loop")).hasMessageContaining("macro 'loop' is nested more than 250");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "../up", "/root", "a/b", "a\\b", "a\0", "a\nb"})
    void aNameCannotLeaveTheFolder(String name) {
        assertThatThrownBy(() -> macros.save(name, "")).hasMessageContaining("cannot name a macro");
        assertThatThrownBy(() -> macros.load(name)).hasMessageContaining("cannot name a macro");
    }

    private String play(String text, String source) {
        return new Runner(macros, Progress.NONE)
                .run(parse(source), Marked.parse(text))
                .text()
                .toString();
    }
}
