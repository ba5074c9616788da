package dev.raze.editor.workbench.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenBuffersTest {
    @TempDir
    Path home;

    @Test
    void aFileIsFoundUnderEveryNameAndNoOtherFileIs() throws IOException {
        Path file = Driver.write(home, "real/a.txt", "a\n");
        Path work = Driver.work(home);
        Files.createSymbolicLink(work.resolve("link"), file.getParent());
        Files.createLink(work.resolve("hard.txt"), file);
        try (Driver raze = Driver.open(home, "link/a.txt", "link/new.txt")) {
            OpenBuffers open = new OpenBuffers(raze.editor.workspace.buffers());
            assertThat(open.find(work.resolve("hard.txt")).buffer().name()).isEqualTo("link/a.txt");
            assertThat(open.find(work.resolve("real/new.txt")).buffer().name()).isEqualTo("link/new.txt");
            assertThat(open.find(Driver.write(home, "a.txt", "a\n"))).isNull();
        }
    }

    @Test
    void aSearchOfTheProjectSeesUnsavedTextBehindALinkedFolder() throws IOException {
        Files.createSymbolicLink(
                Driver.work(home).resolve("link"),
                Driver.write(home, "real/a.txt", "a\n").getParent());
        try (Driver raze = Driver.open(home, "link/a.txt")
                .type("zebra ")
                .run("open link/new.txt")
                .type("zebra ")) {
            assertThat(raze.press("alt-f").type("zebra").screen()).contains("real/a.txt:1", "real/new.txt:1");
        }
    }
}
