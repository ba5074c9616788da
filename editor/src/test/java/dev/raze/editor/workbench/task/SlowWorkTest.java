package dev.raze.editor.workbench.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.engine.base.Progress;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.ui.Picker;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowWorkTest {
    private static final String HEAD = "0123456789\n".repeat(30_000);

    @TempDir
    Path home;

    @Test
    void keysWorkOnTheHeadWhileTheRestLoads() {
        Driver.write(home, "f.txt", HEAD + "tail");
        try (Driver raze = pressedDuringTheLoad("down", "end", "!")) {
            assertThat(raze.awaitIdle().press("ctrl-end").type("?").text())
                    .isEqualTo(HEAD.substring(0, 21) + "!" + HEAD.substring(21) + "tail?");
            assertThat(raze.press("ctrl-z ctrl-z").text()).isEqualTo(HEAD + "tail");
        }
    }

    @Test
    void pagingWorksOnTheHeadToo() {
        Driver.write(home, "f.txt", HEAD + "tail");
        try (Driver raze = pressedDuringTheLoad("pgdn", "!")) {
            assertThat(raze.awaitIdle().text()).hasSize(HEAD.length() + 5).contains("\n!0");
        }
    }

    @Test
    void aLoadThatFailsKeepsWhatWasTyped() throws IOException {
        Driver.write(home, "../config/config.toml", "input-limit = 1\n");
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(Driver.work(home).resolve("f.txt")))) {
            out.write(Utf8.encode(HEAD.repeat(4)));
        }
        try (Driver raze = pressedDuringTheLoad("x")) {
            assertThat(raze.await("only its start is loaded").screen()).contains("x0123456789", "start of f.txt [+]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"esc", "ctrl-c"})
    void anEndlessMacroCanBeStoppedAndLeavesTheTextAsItWas(String key) {
        try (Driver raze = Driver.editing(home, "|a")) {
            raze.press("ctrl-p").paste("repeat 999999999999 { insert 'x'; backspace }");
            Thread user = new Thread(() -> {
                while (!raze.screen().contains("Esc stops")) {
                    Thread.onSpinWait();
                }
                raze.editor.events.add(Key.parse(key));
            });
            user.setDaemon(true);
            user.start();
            assertThat(raze.press("enter").screen()).contains("Stopped").doesNotContain("[+]");
        }
    }

    @Test
    void aPromptThatIsStoppedWhileItOpensIsClosed() {
        try (Driver raze = Driver.editing(home, "|")) {
            raze.editor.guarded(() -> raze.editor.overlays.open(new Picker(raze.editor, "Slow:", List.of()) {
                @Override
                public void opened() {
                    throw new Progress.Stopped();
                }
            }));
            assertThat(raze.type("a").text()).isEqualTo("a");
        }
    }

    /** The keys go past the event loop, which is where the end of the load would be taken up. */
    private Driver pressedDuringTheLoad(String... keys) {
        Driver raze = new Driver(home, null, Driver.launch("f.txt"));
        for (String key : keys) {
            raze.dispatcher().dispatch(Key.parse(key));
        }
        assertThat(raze.editor.buffer().loading()).isNotNull();
        return raze;
    }
}
