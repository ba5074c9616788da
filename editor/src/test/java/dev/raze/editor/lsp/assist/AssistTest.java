package dev.raze.editor.lsp.assist;

import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the user sees of completions, signatures and hover, in each of their shapes, also when they come late. */
class AssistTest {
    private static final String COMPLETION = "textDocument/completion";
    private static final String RESOLVE = "completionItem/resolve";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;

    @BeforeEach
    void start() {
        server = new FakeServer(home);
        driver = server.edit("m.c", "int a;\nint b;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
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
    void anImportThatHasToBeAskedForIsUndoneWithItsCompletion() {
        server.reply(COMPLETION, "{'isIncomplete': false, 'items': [{'label': 'max'}]}")
                .reply(RESOLVE, importOf("max"));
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

    @ParameterizedTest
    @ValueSource(strings = {"ctrl-z", "ctrl-z ;", "ctrl-g"})
    void anImportIsLeftOutOnceItsCompletionIsUndoneOrAPromptIsOpen(String keys) {
        server.reply(COMPLETION, "[{'label': 'max'}]");
        driver.press("ctrl-end").type("m").await("max").press("tab");
        JsonObject first = server.take(driver, RESOLVE);
        driver.press(keys);
        server.answer(first, importOf("max"));

        // The import of a second completion shows that the first answer has had its turn.
        driver.until(() -> !keys.equals("ctrl-g") || driver.editor.messages.current() != null)
                .press("esc");
        server.reply(COMPLETION, "[{'label': 'quux'}]").reply(RESOLVE, importOf("quux"));
        driver.type(" q").await("quux").press("tab").await("use quux;");
        assertThat(driver.text()).doesNotContain("use max");
    }

    @Test
    void aSnippetInsideAnotherIsGoneThroughFirst() {
        server.reply(COMPLETION, "[{'label': 'max', 'insertTextFormat': 2, 'insertText': 'max(${1:x}, ${2:y})'}]");
        driver.press("ctrl-end").type("m").await("max").press("tab");
        server.reply(COMPLETION, "[{'label': 'quux', 'insertTextFormat': 2, 'insertText': 'quux(${1:z})'}]");
        assertThat(driver.type("q").await("quux").press("tab").marked()).endsWith("max(quux([z|]), y)");
        assertThat(driver.press("1 tab").marked()).endsWith("max(quux(1)|, y)");
        assertThat(driver.press("tab").marked()).endsWith("max(quux(1), [y|])");
        assertThat(driver.press("shift-tab tab tab").marked()).endsWith("max(quux(1), y)|");
        assertThat(driver.screen()).doesNotContain("Tab: next");
    }

    @Test
    void aCompletionShowsItsDocumentationAndRunsItsCommandWhileTypingGoesOn() {
        server.reply(COMPLETION, "[{'label': 'max'}]")
                .reply(
                        RESOLVE,
                        "{'label': 'max', 'detail': 'int max(int)', 'command': {'title': '', 'command': 'fix'},"
                                + "'documentation': {'kind': 'markdown', 'value': 'The **larger** one'}}");
        driver.press("ctrl-end")
                .type("m")
                .await("The larger one")
                .await("int max(int)")
                .press("tab");
        server.take(driver, "workspace/executeCommand");
        driver.type(";");
        server.ask(
                driver,
                "workspace/applyEdit",
                "{'edit': {'changes': {'@m.c@': [" + textEdit(0, 0, 0, "use max;") + "]}}}");
        assertThat(driver.marked()).isEqualTo("use max;int a;\nint b;\nmax;|");
    }

    @Test
    void aStopIsMirroredAndTransformedWhenItIsLeft() {
        server.reply(
                COMPLETION,
                "[{'label': 'max', 'insertTextFormat': 2, 'insertText': '$1 ${1/(.*)/${1:/upcase}/}$2 ${1:x} $TM_LINE_NUMBER'}]");
        driver.press("ctrl-end").type("m").await("max").press("tab");
        assertThat(driver.marked()).endsWith("[x|] X [x|] 3");
        assertThat(driver.type("12y").press("tab").marked()).endsWith("12y 12Y| 12y 3");
    }

    private static String importOf(String name) {
        return "{'label': '" + name + "', 'additionalTextEdits': [" + textEdit(0, 0, 0, "use " + name + ";\\n") + "]}";
    }
}
