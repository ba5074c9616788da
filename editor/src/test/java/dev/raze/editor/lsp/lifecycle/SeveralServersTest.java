package dev.raze.editor.lsp.lifecycle;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralServersTest {
    @TempDir
    Path home;

    private FakeServer server;
    private FakeServer second;
    private Driver driver;

    @BeforeEach
    void start() {
        server = new FakeServer(home)
                .announce("'textDocumentSync': 2, 'codeActionProvider': true, 'completionProvider': {}");
        second = server.second();
        driver = server.edit("m.c", "int a;\n").until(() -> second.text("m.c") != null);
        driver.until(() -> !driver.screen().contains("starting"));
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
        second.close();
    }

    @Test
    void diagnosticsAndActionsAreMergedAndEachServerIsToldOfItsOwn() {
        server.diagnose("m.c", null, "{'message': 'first fault', 'range': " + range(0, 0, 3) + "}");
        second.diagnose("m.c", null, "{'message': 'second fault', 'range': " + range(0, 0, 3) + "}");
        server.reply("textDocument/codeAction", "[{'title': 'Tidy', 'edit': {}}]");
        second.reply(
                "textDocument/codeAction",
                "[{'title': 'Mend', 'kind': 'quickfix', 'edit': {'changes': {'@m.c@': [" + textEdit(0, 4, 5, "b")
                        + "]}}}]");
        driver.await("2 errors").press("alt-enter").await("2 of 2").press("enter");
        assertThat(driver.text()).isEqualTo("int b;\n");
        assertThat(second.take(driver, "textDocument/codeAction").toString())
                .contains("second fault")
                .doesNotContain("first fault");
    }

    @Test
    void completionsAreMergedAndOneThatHangsHoldsUpNoOther() {
        second.reply("textDocument/completion", "[{'label': 'zebra'}, {'label': 'quail'}]");
        driver.press("ctrl-end").type("z").await("zebra");
        server.reply("textDocument/completion", "[{'label': 'quince'}]");
        driver.type(" q").await("quince").await("quail");
        assertThat(driver.press("tab").text()).endsWith("z quince");
    }

    @Test
    void aRequestGoesToTheFirstThatCanAnswer() {
        second.reply("textDocument/hover", "{'contents': 'a number'}");
        driver.press("alt-i").await("a number");
        assertThat(server.all("textDocument/hover")).isEmpty();
    }

    @Test
    void oneThatDiesLeavesTheOtherAlone() {
        server.diagnose("m.c", null, "{'message': 'one', 'range': " + range(0, 0, 3) + "}");
        second.diagnose("m.c", null, "{'message': 'two', 'range': " + range(0, 0, 3) + "}");
        driver.await("2 errors");
        ProcessHandle.of(server.processes().get(0)).orElseThrow().destroyForcibly();
        driver.await("1 error ").type("x").until(() -> "xint a;\n".equals(second.text("m.c")));
        assertThat(second.processes()).hasSize(1);
    }

    @Test
    void aQuestionIsAnsweredOrLeft() {
        String question =
                "'method': 'window/showMessageRequest', 'params': {'type': 3, 'message': 'Import?', 'actions': [{'title': 'Later'}, {'title': 'Now'}]}}";
        server.send("{'id': 1, " + question);
        driver.await("fake: Import?");
        second.send("{'id': 1, " + question);
        driver.press("down enter").await("second: Import?").press("esc");
        assertThat(server.take(driver, "").get("result").toString()).contains("Now");
        assertThat(second.take(driver, "").get("result").isJsonNull()).isTrue();
    }
}
