package dev.raze.editor.lsp.datafiles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.engine.syntax.Language;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataFilesFeatureTest {
    @TempDir
    Path home;

    private Driver open(String name, String text) {
        Driver.write(home, name, text);
        return Driver.open(home, name);
    }

    @Test
    void theStatusLineFollowsTheCursorAndTheEdits() {
        try (Driver driver = open("ci.yaml", "jobs:\n  - uses: a\n  - run: b\n")) {
            driver.run("goto 2:6").await("jobs[0].uses");
            driver.run("goto 3:8").await("jobs[1].run");
            driver.type("s").await("jobs[1].runs");
        }
    }

    @Test
    void aLongPathShowsItsEnd() {
        try (Driver driver = open("f.json", "{\"" + "long".repeat(30) + "\": {\n  \"a.b\": 1}}")) {
            driver.run("goto 2").await("longlong.\"a.b\"");
            assertThat(driver.screen()).contains("…");
        }
    }

    @Test
    void aPathFarFromTheLastIsReadAgain() {
        try (Driver driver =
                open("f.json", "{\"top\": [\n" + "\"0123456789\",\n".repeat(30_000) + "0],\n\"end\": {\"x\": 1}}")) {
            driver.run("goto 2").await("top[0]");
            driver.run("select-key 'end.x'").await("end.x");
        }
    }

    @Test
    void aSyntaxErrorIsADiagnosticUntilItIsMended() {
        try (Driver driver = open("f.toml", "a = 1\nb = two\n")) {
            driver.await("1 error").run("next-diagnostic").await("a string needs quotes");
            assertThat(driver.marked()).isEqualTo("a = 1\nb = |two\n");
            driver.run("replace 'two' '2'").until(() -> !driver.screen().contains("1 error"));
        }
    }

    @Test
    void anotherLanguageTakesTheErrorAway() {
        try (Driver driver = open("f.json", "{\"a\": 1\n")) {
            driver.await("1 error").editor.buffer().chooseLanguage(Language.PLAIN);
            assertThat(driver.press("right").screen()).doesNotContain("error");
        }
    }

    @Test
    void aValidFileIsCalledValidAndANewErrorIsFoundAtOnce() {
        try (Driver driver = open("f.toml", "a = 1\n")) {
            assertThat(driver.run("next-diagnostic").screen()).contains("has no syntax error");
            assertThat(driver.run("diagnostics").screen()).contains("has no syntax error");
            assertThat(driver.run("replace '1' 'one'; next-diagnostic").screen())
                    .contains("a string needs quotes");
        }
    }
}
