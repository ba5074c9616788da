package dev.raze.editor.display.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(30)
class SystemClipboardTest {
    @TempDir
    Path folder;

    @Test
    void theLastCopyIsWhatComesBack() throws InterruptedException {
        SystemClipboard clipboard = withTool("cat >\"$0\"", "cat \"$0\"");
        clipboard.copy("first".getBytes(UTF_8));
        clipboard.copy("é\n".getBytes(UTF_8));
        byte[] pasted = clipboard.paste();
        while (pasted == null) {
            Thread.sleep(5);
            pasted = clipboard.paste();
        }
        assertThat(pasted).asString(UTF_8).isEqualTo("é\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"head -c 2", "tr -d '\\0\\r'", "tr -c 'a-z' '?'"})
    void aDamagedEchoOfACopyIsNotPastedButAnotherProgramsCopyIs(String damage) throws Exception {
        SystemClipboard clipboard = withTool("cat >\"$0.whole\"; " + damage + " <\"$0.whole\" >\"$0\"", "cat \"$0\"");
        clipboard.copy("ab\0cd\r\n".getBytes(UTF_8));
        clipboard.settled().join();
        assertThat(clipboard.paste()).isNull();

        Files.writeString(folder.resolve("clipboard"), "a");
        assertThat(clipboard.paste()).asString(UTF_8).isEqualTo("a");
    }

    @Test
    void olderTextIsNotPastedAfterACopyFailed() throws IOException {
        Files.writeString(folder.resolve("clipboard"), "older");
        SystemClipboard clipboard = withTool("exit 1", "cat \"$0\"");
        clipboard.copy("new".getBytes(UTF_8));
        clipboard.finish();
        assertThat(clipboard.paste()).isNull();
    }

    @Test
    void aToolThatHangsOrIsMissingGivesNothing() {
        assertThat(withTool("true", "exec sleep 600").paste()).isNull();
        assertThat(SystemClipboard.of(Map.of("DISPLAY", ":0", "PATH", folder.toString()))
                        .paste())
                .isNull();
    }

    @Test
    void theToolIsNamedAndNotWhatStartsIt() throws IOException {
        for (String program : List.of("setsid", "xsel")) {
            assertThat(Files.createFile(folder.resolve(program)).toFile().setExecutable(true))
                    .isTrue();
        }
        assertThat(SystemClipboard.toolName(Map.of("DISPLAY", ":0", "PATH", folder.toString())))
                .isEqualTo("xsel");
    }

    private SystemClipboard withTool(String copy, String paste) {
        String file = folder.resolve("clipboard").toString();
        return new SystemClipboard(new SystemClipboard.ClipboardTool(
                List.of("/bin/sh", "-c", copy, file), List.of("/bin/sh", "-c", paste, file)));
    }
}
