package dev.raze.editor.features.recent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentTest {
    private static final String VERSION_1 = """
            raze-recent 1
            command upper
            palette replace "a" "b"
            run make test
            search 100%25%0Asure
            """;

    @TempDir
    Path home;

    @Test
    void filesSearchesAndCommandsAreRecalledAfterARestart() {
        Driver.write(home, "a.txt", "a\n");
        Driver.write(home, "z.txt", "zed\n");
        try (Driver raze = Driver.open(home, "z.txt")) {
            raze.press("ctrl-f").type("zed").press("enter").run("lower");
        }
        try (Driver raze = Driver.open(home)) {
            assertThat(raze.press("ctrl-o enter").text()).isEqualTo("zed\n");
            assertThat(raze.press("ctrl-f up").screen()).contains("Find: zed");
            assertThat(raze.press("esc ctrl-p").screen()).containsPattern("LF\n lower ");
        }
    }

    @Test
    void theFirstVersionIsReadAndAddedTo() {
        Path file = Driver.write(home, "../state/recent/entries", VERSION_1);
        RecentStore store = new RecentStore(home.resolve("state"));
        assertThat(store.read().get("search")).containsExactly("100%\nsure");
        store.add(Map.of("search", List.of("more")));
        assertThat(file).hasContent(VERSION_1 + "search more\n");
    }

    @Test
    void aLaterVersionIsLeftAlone() {
        Path file = Driver.write(home, "../state/recent/entries", "raze-recent 2\nsearch x\n");
        new RecentStore(home.resolve("state")).add(Map.of("search", List.of("more")));
        assertThat(file).hasContent("raze-recent 2\nsearch x\n");
    }

    @Test
    void nothingIsStoredWithoutHistory() {
        Driver.write(home, "../config/config.toml", "history = false\n");
        try (Driver raze = Driver.editing(home, "|secret")) {
            raze.press("ctrl-f").type("secret").press("enter");
        }
        assertThat(home.resolve("state/recent")).doesNotExist();
    }

    @Test
    void closedTabsComeBackLastFirstWithTheirCursors() {
        Driver.write(home, "a.txt", "one\n");
        Driver.write(home, "b.txt", "two\n");
        try (Driver raze = Driver.open(home, "a.txt", "b.txt", "c.txt")) {
            raze.press("right ctrl-w").run("open b.txt").press("end ctrl-w");
            assertThat(raze.run("reopen-closed").marked()).isEqualTo("two|\n");
            assertThat(raze.run("reopen-closed").marked()).isEqualTo("o|ne\n");
            assertThat(raze.run("reopen-closed").screen()).contains("no closed file");
        }
    }
}
