package dev.raze.editor.features.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JumpTest {
    @TempDir
    Path home;

    @Test
    void aJumpsPlaceFollowsEditsInBothDirections() {
        try (Driver raze = Driver.editing(home, "a\n".repeat(5) + "he|re\n" + "b\n".repeat(30) + "end")) {
            raze.press("ctrl-end").run("replace 'a' 'long'");
            assertThat(raze.run("jump-back").marked()).contains("he|re");
            assertThat(raze.type("xyz").run("jump-forward").run("jump-back").marked())
                    .contains("hexyz|re");
        }
    }

    @Test
    void jumpsLeadToOtherBuffersButNotToClosedOnes() {
        Driver.write(home, "g.txt", "other");
        try (Driver raze = Driver.editing(home, "fi|rst")) {
            assertThat(raze.run("open 'g.txt'").run("jump-back").marked()).isEqualTo("fi|rst");
            assertThat(raze.run("jump-forward").text()).isEqualTo("other");
            assertThat(raze.run("jump-back")
                            .run("next-buffer")
                            .run("close")
                            .run("jump-forward")
                            .screen())
                    .contains("no later jump");
        }
    }

    @Test
    void aPageIsNoJump() {
        try (Driver raze = Driver.editing(home, "|" + "a\n".repeat(100))) {
            assertThat(raze.resize(80, 30).press("pgdn").run("jump-back").screen())
                    .contains("no earlier jump");
        }
    }
}
