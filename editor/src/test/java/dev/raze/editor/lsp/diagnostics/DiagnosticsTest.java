package dev.raze.editor.lsp.diagnostics;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.raze.editor.display.view.Role;
import dev.raze.editor.engine.change.RangeSet;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees of diagnostics, in each of their shapes, also when they come late. */
class DiagnosticsTest {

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
    void aFoldShowsTheSignOfAnErrorInIt() {
        int first = server.version("m.c");
        driver.paste("f() {\n  g\n}\n").press("ctrl-home alt-k").until(() -> server.version("m.c") > first);
        server.diagnose("m.c", null, "{'message': 'wrong', 'range': " + range(1, 2, 3) + "}");
        assertThat(driver.await("1 error").screen()).containsPattern("E +1 f.* 1 line");
    }

    @Test
    void anotherSourcesDiagnosticsOutlastTheServers() {
        Diagnostic odd = new Diagnostic(new Range(), "odd");
        BufferDiagnostics.of(driver.editor.buffer())
                .replace("checker", RangeSet.of(List.of(new RangeSet.Range<>(4, 5, odd))));
        server.diagnose("m.c", null, "{'message': 'wrong', 'range': " + range(1, 4, 5) + "}");
        assertThat(driver.await("2 errors").press("enter").drawnAs(Role.ERROR_RANGE))
                .isEqualTo("ab");
        assertThat(driver.run("stop-language-server").await("1 error").drawnAs(Role.ERROR_RANGE))
                .isEqualTo("a");
    }
}
