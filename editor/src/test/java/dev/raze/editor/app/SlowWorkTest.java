package dev.raze.editor.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.base.Progress;
import dev.raze.editor.terminal.Key;
import dev.raze.editor.text.Utf8;
import dev.raze.editor.ui.Picker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SlowWorkTest {
    private static final String HEAD = "0123456789\n".repeat(30_000);

    @TempDir
    Path home;

    private final CountDownLatch rest = new CountDownLatch(1);

    @AfterEach
    void letTheInputEnd() {
        rest.countDown();
    }

    @Test
    void keysWorkOnTheHeadWhileTheRestLoads() {
        try (Driver raze = new Driver(home, stalling(), Driver.launch())) {
            raze.hurry(Key.parse("down"), Key.parse("end"), Key.of('!')).await("0123456789!");
            rest.countDown();
            assertThat(raze.awaitIdle().press("ctrl-end").type("?").text())
                    .isEqualTo(HEAD.substring(0, 21) + "!" + HEAD.substring(21) + "tail?");
            assertThat(raze.press("ctrl-z ctrl-z").text()).isEqualTo(HEAD + "tail");
        }
    }

    @Test
    void pagingWorksOnTheHeadToo() {
        try (Driver raze = new Driver(home, stalling(), Driver.launch())) {
            raze.hurry(Key.parse("pgdn"), Key.of('!')).await("!0123456789");
            rest.countDown();
            assertThat(raze.awaitIdle().text()).hasSize(HEAD.length() + 5).contains("\n!0");
        }
    }

    @Test
    void escStopsALoadAndKeepsWhatWasTyped() {
        try (Driver raze = new Driver(home, stalling(), Driver.launch())) {
            raze.hurry(Key.of('x'))
                    .await("Loading stdin")
                    .hurry(Key.parse("esc"))
                    .await("only its start is loaded");
            assertThat(raze.screen()).contains("x0123456789", "start of stdin [+]");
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

    private InputStream stalling() {
        InputStream tail = new ByteArrayInputStream(Utf8.encode("tail"));
        return new SequenceInputStream(new ByteArrayInputStream(Utf8.encode(HEAD)), new InputStream() {
            @Override
            public int read() throws IOException {
                return read(new byte[1], 0, 1);
            }

            @Override
            public int read(byte[] target, int from, int length) throws IOException {
                try {
                    rest.await();
                } catch (InterruptedException e) {
                    throw new IOException(e);
                }
                return tail.read(target, from, length);
            }
        });
    }
}
