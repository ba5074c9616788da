package dev.raze.editor.lsp.hints;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.view.Role;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HintsTest {
    private static final String HINTS = "textDocument/inlayHint";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;

    @BeforeEach
    void start() {
        server = new FakeServer(home)
                .announce("'textDocumentSync': 2, 'inlayHintProvider': true, 'documentHighlightProvider': true");
        driver = server.edit("m.c", "v = f(1);\nv++;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
    }

    @Test
    void hintsMoveWithTheTextUntilNewOnesComeAndCanBeTurnedOff() {
        server.answer(
                server.take(driver, HINTS),
                "[{'position': {'line': 0, 'character': 6}, 'label': 'n:', 'kind': 2, 'paddingRight': true},"
                        + "{'position': {'line': 0, 'character': 1}, 'label': [{'value': ': '}, {'value': 'int\\u001b'}], 'kind': 1}]");
        driver.await("v: int^[ = f(n: 1);").press("right").type("w");
        assertThat(driver.screen()).contains("vw: int^[ = f(n: 1);");
        assertThat(driver.press("end left left backspace").screen()).contains("vw: int^[ = f();");
        assertThat(driver.run("toggle inlay-hints").screen()).contains("vw = f();");
        assertThat(driver.text()).isEqualTo("vw = f();\nv++;\n");
    }

    @Test
    void hintsAreAskedForAgainWhenTheServerSaysSo() {
        server.answer(server.take(driver, HINTS), "null");
        server.reply(HINTS, "[{'position': {'line': 1, 'character': 4}, 'label': 'end', 'paddingLeft': true}]");
        server.ask(driver, "workspace/inlayHint/refresh", "null");
        assertThat(driver.await(" end").screen()).contains("v++; end");
    }

    @Test
    void theUsesOfANameAreMarkedUntilTheCursorLeavesThem() {
        server.reply(
                "textDocument/documentHighlight",
                "[{'range': " + range(0, 0, 1) + "}, {'range': " + range(1, 0, 1) + "}]");
        driver.press("end down home")
                .until(() -> !driver.drawnAs(Role.OCCURRENCE).isBlank());
        assertThat(driver.drawnAs(Role.OCCURRENCE).replaceAll("\\s", "")).isEqualTo("vv");
        server.reply("textDocument/documentHighlight", "null");
        assertThat(driver.press("end").drawnAs(Role.OCCURRENCE)).isBlank();
    }

    @Test
    void aSettingPutsAMessageAtTheEndOfItsLine() {
        server.diagnose("m.c", null, "{'message': 'not\\ndeclared', 'range': " + range(1, 0, 1) + "}");
        assertThat(driver.await("1 error").screen()).doesNotContain("declared");
        assertThat(driver.run("toggle inline-diagnostics").screen()).contains("v++;  not declared");
    }
}
