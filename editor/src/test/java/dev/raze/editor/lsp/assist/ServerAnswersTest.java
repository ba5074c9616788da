package dev.raze.editor.lsp.assist;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees of a server's answers, in each of their shapes, also when they come late. */
class ServerAnswersTest {
    private static final String DEFINITION = "textDocument/definition";
    private static final String COMPLETION = "textDocument/completion";
    private static final String THERE = "{'uri': '@n.c@', 'range': " + range(1, 7, 8) + "}";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;

    @BeforeEach
    void start() {
        Driver.write(home, "n.c", "\n/*😀*/ a;\n");
        server = new FakeServer(home);
        driver = server.edit("m.c", "int a;\nint b;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
    }

    @Test
    void lateDiagnosticsAreCarriedForwardAndMoveWithEdits() {
        int first = server.version("m.c");
        driver.press("enter").until(() -> server.version("m.c") > first);
        server.diagnose(
                "m.c",
                first,
                "{'message': 'wrong', 'source': 'cc', 'range': " + range(1, 4, 5) + "}",
                "{'message': 'odd', 'severity': 2, 'range': " + range(0, 0, 3) + "}");
        driver.await("1 error")
                .await("1 warning")
                .await("warning: odd")
                .press("down")
                .type("  ");
        assertThat(driver.press("f10").marked()).isEqualTo("\nint a;\n  int |b;\n");
        assertThat(driver.screen()).contains("error: wrong [cc]").containsPattern("E +3 +int b");
        assertThat(driver.drawnAs(Role.ERROR_RANGE)).isEqualTo("b");
        assertThat(driver.press("f10").marked()).isEqualTo("\n|int a;\n  int b;\n");

        server.diagnose("m.c", null);
        driver.until(() -> !driver.screen().contains("1 error"));
    }

    @Test
    void diagnosticsAreAskedForUntilTheServerSendsThemItself() {
        String pull = "textDocument/diagnostic";
        String wrong = "{'message': 'wrong', 'range': " + range(1, 4, 5) + "}";
        server.reply("initialize", "{'capabilities': {'textDocumentSync': 2, 'diagnosticProvider': {}}}");
        JsonObject first = server.take(driver.run("restart-language-server"), pull);
        server.answer(first, "{'kind': 'full', 'items': [" + wrong + "]}");
        driver.await("1 error");
        assertThat(driver.drawnAs(Role.ERROR_RANGE)).isEqualTo("b");

        server.answer(server.take(driver.type(" "), pull), "{'kind': 'full', 'items': []}");
        driver.until(() -> !driver.screen().contains("1 error"));

        server.diagnose("m.c", null, wrong);
        server.take(driver.await("1 error").press("ctrl-s"), "textDocument/didSave");
        server.ask(driver, "workspace/workspaceFolders", "null");
        assertThat(server.all(pull)).isEmpty();
        driver.press("alt-shift-y").await("fake does not list a project's symbols");
        assertThat(driver.editor.overlays.top()).isNull();
    }

    @Test
    void theNextDiagnosticWaitsForTheFirstReport() {
        driver.press("f10");
        server.diagnose("m.c", null, "{'message': 'wrong', 'range': " + range(1, 4, 5) + "}");
        driver.until(() -> driver.marked().equals("int a;\nint |b;\n"));
    }

    @Test
    void theListOfDiagnosticsHasFilesThatAreNotOpen() {
        server.diagnose("m.c", null);
        driver.press("f10").await("fake has reported nothing in this file");
        server.diagnose("m.c", 9999, "{'message': 'of no version', 'range': " + range(0, 0, 1) + "}");
        server.diagnose("n.c", null, "{'message': 'elsewhere', 'range': " + range(1, 7, 8) + "}");
        driver.until(() -> driver.press("alt-m").screen().contains("elsewhere"));
        assertThat(driver.screen()).doesNotContain("of no version");
        assertThat(driver.press("enter").marked()).isEqualTo("\n/*😀*/ |a;\n");
    }

    @Test
    void aDefinitionComesInAnyShapeAndTheJumpListLeadsBack() {
        String link = "[{'targetUri': '@n.c@', 'targetRange': " + range(0, 0, 0) + ", 'targetSelectionRange': "
                + range(1, 7, 8) + "}]";
        for (String shape : List.of(THERE, "[" + THERE + "]", link)) {
            server.reply(DEFINITION, shape);
            driver.press("f12").until(() -> driver.marked().equals("\n/*😀*/ |a;\n"));
            assertThat(driver.press("alt-left").marked()).isEqualTo("|int a;\nint b;\n");
        }
        for (String none : List.of("null", "[]")) {
            server.reply(DEFINITION, none);
            driver.press("esc f12").await("fake found no definition");
        }
        driver.run("goto-implementation").await("fake does not find implementations");
    }

    @Test
    void movingOnCancelsARequestAndItsAnswerDoesNothing() {
        JsonObject request = server.take(driver.press("f12"), DEFINITION);
        assertThat(server.take(driver.press("down"), "$/cancelRequest")
                        .getAsJsonObject("params")
                        .get("id"))
                .isEqualTo(request.get("id"));
        server.answer(request, THERE);
        server.ask(driver, "workspace/workspaceFolders", "null");
        assertThat(driver.awaitIdle().marked()).isEqualTo("int a;\n|int b;\n");
    }

    @Test
    void referencesAndSymbolsAreListed() {
        server.reply("textDocument/references", "[" + THERE + ", {'uri': '@m.c@', 'range': " + range(0, 4, 5) + "}]");
        driver.press("shift-f12").await("References:");
        assertThat(driver.screen()).containsPattern("(?s)m.c:1 +int a;.*n.c:2 +/\\*");

        String places = "'range': %1$s, 'selectionRange': %1$s".formatted(range(1, 4, 5));
        server.reply(
                "textDocument/documentSymbol",
                "[{'name': 'box', 'kind': 5, " + places + ", 'children': [{'name': 'inner', 'kind': 8, " + places
                        + "}]}]");
        driver.press("esc alt-y").await("field in box").type("inn").press("enter");
        assertThat(driver.marked()).isEqualTo("int a;\nint |b;\n");

        server.reply("workspace/symbol", "[{'name': 'far', 'kind': 13, 'location': " + THERE + "}]");
        driver.press("alt-shift-y")
                .type("fa")
                .press("enter")
                .until(() -> driver.marked().endsWith("|a;\n"));
    }

    @Test
    void hoverComesInAnyShapeAndIsDrawnAsText() {
        for (String shape : List.of(
                "'a \\u001b[2J'",
                "[{'language': 'c', 'value': 'a \\u001b[2J'}, 'more']",
                "{'kind': 'markdown', 'value': '```c\\na \\u001b[2J\\n```'}")) {
            server.reply("textDocument/hover", "{'contents': " + shape + "}");
            driver.press("alt-i").await("a ^[[2J").press("esc");
            assertThat(driver.screen()).doesNotContain("2J");
        }
    }

    @Test
    void aLateCompletionTakesInWhatWasTypedAndBringsItsImportAndTabStops() {
        JsonObject request = server.take(driver.press("ctrl-end").type("m"), COMPLETION);
        driver.type("a");
        server.answer(
                request,
                "[{'label': 'max', 'insertTextFormat': 2, 'textEdit': " + textEdit(2, 0, 1, "max(${1:x}, ${2:y})")
                        + ", 'additionalTextEdits': [" + textEdit(0, 0, 0, "use max;\\n") + "]}]");
        driver.await("max").press("tab");
        assertThat(driver.marked()).isEqualTo("use max;\nint a;\nint b;\nmax([x|], y)");
        assertThat(driver.type("1").press("tab").marked()).endsWith("max(1, [y|])");
        assertThat(driver.press("tab").marked()).endsWith("max(1, y)|");
    }

    @Test
    void aSnippetsCloserIsTypedOverAndItsRecordingSuitsAnotherLine() {
        server.reply(COMPLETION, "[{'label': 'max', 'insertTextFormat': 2, 'insertText': 'max(${1:x}, ${2:y})'}]");
        driver.press("ctrl-end f7").type("(m").await("max").press("tab 1 tab").type("2));");
        assertThat(driver.press("enter f7 ctrl-home f8").text())
                .isEqualTo("(max(1, 2));\nint a;\nint b;\n(max(1, 2));\n");
    }

    @Test
    void enterAcceptsOnlyWhatPlainlyFinishesAWord() {
        server.reply(COMPLETION, "[{'label': 'p_max'}, {'label': 'gotox'}, {'label': 'ab_max'}, {'label': 'Yes_max'}]");
        driver.press("ctrl-a").paste("// ab\n");
        Map.of("p", "p_max", "goto", "gotox", "ab", "ab_max", "yes", "Yes_max")
                .forEach((word, item) -> assertThat(
                                driver.type(word).await(item).press("enter").text())
                        .endsWith(word + "\n"));
        assertThat(driver.type("p_").await("p_max").press("enter").text()).endsWith("\np_max");
    }

    @Test
    void aFoldShowsTheSignOfAnErrorInIt() {
        int first = server.version("m.c");
        driver.paste("f() {\n  g\n}\n").press("ctrl-home alt-k").until(() -> server.version("m.c") > first);
        server.diagnose("m.c", null, "{'message': 'wrong', 'range': " + range(1, 2, 3) + "}");
        assertThat(driver.await("1 error").screen()).containsPattern("E +1 f.* 1 line");
    }

    @Test
    void anImportThatHasToBeAskedForIsUndoneWithItsCompletion() {
        server.reply(COMPLETION, "{'isIncomplete': false, 'items': [{'label': 'max'}]}")
                .reply(
                        "completionItem/resolve",
                        "{'label': 'max', 'additionalTextEdits': [" + textEdit(0, 0, 0, "use max;\\n") + "]}");
        driver.press("ctrl-end").type("m").await("max").press("tab").await("use max;");
        assertThat(driver.marked()).isEqualTo("use max;\nint a;\nint b;\nmax|");
        assertThat(driver.press("ctrl-z").text()).isEqualTo("int a;\nint b;\nm");
    }

    @Test
    void aSignatureShowsWhileItsCallIsTyped() {
        server.reply(
                "textDocument/signatureHelp",
                "{'signatures': [{'label': 'max(int x)', 'parameters': [{'label': [4, 9]}]}]}");
        driver.press("ctrl-end").type("max(").await("max(int x)");
        server.reply("textDocument/signatureHelp", "null");
        driver.type("1)").until(() -> !driver.screen().contains("max(int x)"));
    }
}
