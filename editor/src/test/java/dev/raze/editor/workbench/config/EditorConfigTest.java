package dev.raze.editor.workbench.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.text.Ending;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorConfigTest {
    @TempDir
    Path root;

    @Test
    void laterSectionsAndNearerFilesWin() throws IOException {
        write("", "root = true\n[*]\ntab_width = 8\nindent_style = tab\n[*.{c,h}]\nindent_size = 2\n");
        write("sub", "\uFEFF[/deep/**.c]\r\nIndent_Style\t= Space\r\ntab_width = unset");
        assertThat(indentOf("a.txt")).isEqualTo("TABS 8 8");
        assertThat(indentOf("sub/a.c")).isEqualTo("TABS 2 8");
        assertThat(indentOf("sub/deep/er/a.c")).isEqualTo("SPACES 2 2");
    }

    @Test
    void aRootFileHidesThoseAbove() throws IOException {
        write("", "[*]\nindent_size = 7\n");
        write("sub", "root = true\n");
        assertThat(indentOf("sub/a")).isEqualTo("AUTO 4 4");
    }

    @Test
    void theRulesForSavingAreData() throws IOException {
        write("", "root=true\n[*]\nend_of_line=crlf\ncharset=utf-8-bom\ninsert_final_newline=true\nother=1\n");
        EditorConfig config = EditorConfig.of(root.resolve("new"));
        assertThat(config.endOfLine()).isEqualTo(Ending.CRLF);
        assertThat(config.charset()).isEqualTo("utf-8-bom");
        assertThat(config.insertFinalNewline()).isTrue();
        assertThat(config.trimTrailingWhitespace()).isFalse();
        assertThat(config.problems()).isEmpty();
    }

    @Test
    void mistakesAreReportedWithTheirLinesAndTheRestApplies() throws IOException {
        write("", "root = true\n[*]\nindent_style = both\nwhat\ntab_width = 0\nindent_size = 3\n[*\nindent_size = 5\n");
        Path file = root.resolve(".editorconfig");
        assertThat(EditorConfig.of(root.resolve("a")).problems())
                .containsExactly(
                        file + ":3: indent_style must be tab or space, not 'both'",
                        file + ":4: expected 'name = value'",
                        file + ":5: tab_width must be a number from 1 to 32, not '0'",
                        file + ":7: expected '[pattern]'");
        assertThat(indentOf("a")).isEqualTo("AUTO 3 3");
    }

    @Test
    void noDamageToTheFileStopsTheEditor() throws IOException {
        Random random = new Random(9);
        String noise = "[]{}*=.,#;\\\n\0 a1";
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder("[*.{c,h}]\nindent_size = 2\n[{1..3}]\ntab_width = 8\n");
            for (int i = 0; i < 4; i++) {
                text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            }
            write("", "root = true\n" + text);
            assertThat(indentOf("a.c")).matches("AUTO \\d+ \\d+");
        }
    }

    private String indentOf(String file) {
        Settings settings = EditorConfig.of(root.resolve(file)).applyTo(Settings.DEFAULT);
        return settings.indentStyle() + " " + settings.indentSize() + " " + settings.tabWidth();
    }

    private void write(String folder, String text) throws IOException {
        Files.writeString(Files.createDirectories(root.resolve(folder)).resolve(".editorconfig"), text);
    }
}
