package dev.raze.editor.features.autosave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Key;
import dev.raze.editor.start.app.Driver;
import dev.raze.editor.workbench.buffer.Buffer;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutoSaveTest {
    @TempDir
    Path home;

    @Test
    void aBufferThatIsNoLongerShownIsSavedAsItIs() {
        Driver.write(home, ".editorconfig", "[*]\ntrim_trailing_whitespace = true\n");
        try (Driver raze = Driver.editing(home, "a|").run("set auto-save on")) {
            Buffer buffer = raze.type("b ").editor.buffer();
            raze.run("new").until(() -> !buffer.isModified());
            assertThat(Driver.work(home).resolve("f.txt")).content().isEqualTo("ab ");
        }
    }

    @Test
    void aFileThatChangedOnDiskIsLeftAloneWithNoQuestion() {
        try (Driver raze = Driver.editing(home, "a|").run("set auto-save on").type("b")) {
            Path file = Driver.write(home, "f.txt", "theirs");
            raze.await("by itself");
            assertThat(raze.editor.overlays.top()).isNull();
            assertThat(file).hasContent("theirs");
        }
    }

    @Test
    void itWaitsWhileTheUserIsAskedWhetherToSave() {
        try (Driver raze = Driver.editing(home, "a|").run("set auto-save on")) {
            AtomicBoolean isLater = new AtomicBoolean();
            raze.hurry(Key.of('b'), Key.parse("ctrl-q")).editor.timers.after(1100, () -> isLater.set(true));
            assertThat(raze.until(isLater::get).awaitIdle().press("n").hasQuit())
                    .isTrue();
        }
        assertThat(Driver.work(home).resolve("f.txt")).hasContent("a");
    }
}
