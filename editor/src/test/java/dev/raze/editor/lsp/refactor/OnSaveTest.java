package dev.raze.editor.lsp.refactor;

import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code organize-imports}, by itself and among the steps before a save. */
class OnSaveTest {
    private static final String ACTIONS = "textDocument/codeAction";
    private static final String FORMAT = "textDocument/formatting";
    private static final String SORTED = "{'changes': {'@m.c@': [" + textEdit(0, 0, 3, "a b") + "]}}";

    @TempDir
    Path home;

    @Test
    void stepsRunInTurnAlsoForABufferThatIsNotShown() {
        try (FakeServer server =
                        new FakeServer(home).configure("on-save = 'organize-imports; replace \"b\" \"c\"; format'");
                Driver driver = server.edit("m.c", "b a\n")) {
            server.reply(
                            ACTIONS,
                            "[{'title': 'Other', 'kind': 'quickfix', 'edit': {}}, {'title': 'Sort', 'kind': 'source.organizeImports.x', 'edit': "
                                    + SORTED + "}]")
                    .reply(FORMAT, "[" + textEdit(0, 1, 2, ", ") + "]");
            driver.press("end").type(";").run("open n.txt").run("save-all").awaitIdle();
            assertThat(Driver.work(home).resolve("m.c")).hasContent("a, c;");
        }
    }

    @Test
    void aSaveGoesAheadWithoutTheStepsThatFailOrHaveNoTime() {
        try (FakeServer server = new FakeServer(home).configure("on-save = 'quit; organize-imports; format'");
                Driver driver = server.edit("m.c", "b a\n").resize(200, 12)) {
            driver.type(";")
                    .press("ctrl-s")
                    .await(
                            "a save cannot run quit; without organize-imports: it took more than 2 seconds; unformatted");
            assertThat(Driver.work(home).resolve("m.c")).hasContent(";b a");
            assertThat(server.all(FORMAT)).isEmpty();
        }
    }

    @Test
    void anOrganizerMaySendItsEditWhileItsCommandRuns() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "b a\n")) {
            server.reply(
                    ACTIONS,
                    "[{'title': 'Sort', 'kind': 'source.organizeImports', 'command': {'title': '', 'command': 'fix'}}]");
            JsonObject command = server.take(driver.run("organize-imports"), "workspace/executeCommand");
            assertThat(server.ask(driver, "workspace/applyEdit", "{'edit': " + SORTED + "}")
                            .toString())
                    .contains("true");
            server.answer(command, "null");
            assertThat(driver.await("Organized").text()).isEqualTo("a b\n");
        }
    }
}
