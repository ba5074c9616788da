package dev.raze.editor.lsp.refactor;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Renames, code actions and formatting. */
class ServerEditsTest {
    private static final String RENAME = "textDocument/rename";
    private static final String ACTIONS = "textDocument/codeAction";
    private static final String FORMAT = "textDocument/formatting";
    private static final String COMMAND = "workspace/executeCommand";
    private static final String A_TO_B = textEdit(0, 4, 5, "b");
    private static final String HERE = "{'changes': {'@m.c@': [" + A_TO_B + "]}}";
    private static final String BOTH = "{'changes': {'@m.c@': [" + A_TO_B + "], '@n.c@': [" + A_TO_B + "]}}";
    private static final String FIX = "[{'title': 'Fix it', 'command': 'fix', 'arguments': [7]}]";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;
    private Path other;

    @BeforeEach
    void start() {
        other = Driver.write(home, "n.c", "int a = 1;\r\n");
        server = new FakeServer(home).reply("textDocument/hover", "null");
        driver = server.edit("m.c", "int a;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
    }

    @Test
    void aRenameIsReviewedAndThenSavedOrLeftUnsaved() {
        server.reply(RENAME, BOTH);
        driver.press("end").type(" ").press("home ctrl-right right f2").await("Rename to: a");
        driver.type("b").press("enter").await("Review").await("n.c");
        assertThat(server.take(driver, RENAME).toString()).contains("\"newName\":\"b\"");
        driver.press("esc");
        assertThat(other).hasContent("int a = 1;");

        driver.run("rename-symbol b").await("Review").press("enter");
        assertThat(other).content().isEqualTo("int b = 1;\r\n");
        assertThat(driver.text()).isEqualTo("int b; \n");
        assertThat(other.resolveSibling("m.c")).hasContent("int a;");
        driver.run("undo-project-edit");
        assertThat(other).hasContent("int a = 1;");
    }

    @Test
    void aRenameThatFindsNothingOrFailsSaysSo() {
        driver.run("rename-symbol ' '").await("a rename needs a new name");
        driver.run("rename-symbol b");
        server.answer(server.take(driver, RENAME), "null");
        driver.await("fake found nothing to rename here").run("rename-symbol 1");
        server.send("{'id': " + server.take(driver, RENAME).get("id")
                + ", 'error': {'code': -32803, 'message': 'invalid name'}}");
        driver.await("fake: invalid name").run("rename-symbol b");
        server.send("{'id': " + server.take(driver, RENAME).get("id")
                + ", 'error': {'code': -32801, 'message': 'content modified'}}");
        driver.await("fake: it is busy with other changes; try again");
    }

    @Test
    void anEditForAnOlderVersionIsCarriedForwardOrDropped() {
        int first = server.version("m.c");
        driver.type("/**/");
        server.reply(RENAME, "{'documentChanges': [" + versioned(first) + "]}");
        driver.run("rename-symbol b").await("Review").press("enter");
        assertThat(driver.text()).isEqualTo("/**/int b;\n");

        driver.run("rename-symbol b").await("the text has changed since fake").press("esc");
        server.reply(RENAME, "{'documentChanges': [" + versioned(9999) + "]}");
        driver.run("rename-symbol b").await("fake sent an edit for an older text");
        assertThat(driver.text()).isEqualTo("/**/int b;\n");
    }

    @Test
    void aFileThatChangesWhileTheServerWorksIsSpared() {
        driver.run("rename-symbol b");
        JsonObject request = server.take(driver, RENAME);
        long asked = System.currentTimeMillis();
        driver.until(() -> Driver.write(home, "n.c", "long a;\n").toFile().lastModified() > asked);
        server.answer(request, BOTH);
        driver.await("the text has changed since fake").press("enter");
        assertThat(other).hasContent("long a;");
    }

    @Test
    void aFileThatTheServerHasJustMadeIsFilled() {
        JsonObject request = server.take(driver.run("rename-symbol b"), RENAME);
        long asked = System.currentTimeMillis();
        driver.until(() -> Driver.write(home, "n.c", "").toFile().lastModified() > asked);
        server.answer(request, "{'changes': {'@n.c@': [" + textEdit(0, 0, 0, "moved") + "]}}");
        driver.await("Review").press("enter");
        assertThat(other).hasContent("moved");
    }

    @Test
    void aMalformedEditIsRefused() {
        for (String edit : List.of(
                "{'changes': {'@m.c@': [null]}}",
                "{'changes': {'@m.c@': [{'newText': 'b'}]}}",
                "{'changes': {'@m.c@': [{'range': " + range(0, 4, 5) + "}]}}",
                "{'changes': {'@m.c@': [" + textEdit(-1, 4, 5, "b") + "]}}",
                "{'documentChanges': [null]}",
                "{'documentChanges': [{'textDocument': {'uri': '@m.c@'}, 'edits': null}]}")) {
            server.reply(ACTIONS, "[{'title': 'Broken', 'edit': " + edit + "}]");
            driver.press("alt-enter").await("Broken").press("enter").await("sent an edit that cannot be read");
            assertThat(driver.text()).isEqualTo("int a;\n");
        }
    }

    @Test
    void anEditOfAFileOnDiskIsCarriedOverToItsUnsavedBuffer() {
        Driver.write(home, "n.txt", "int a;\n");
        server.reply(RENAME, "{'changes': {'@n.txt@': [" + A_TO_B + "]}}");
        driver.run("open n.txt").type("new\n").run("open m.c");
        driver.run("rename-symbol b").await("Review").press("enter").run("open n.txt");
        assertThat(driver.text()).isEqualTo("new\nint b;\n");
    }

    @Test
    void aFileWhoseColumnsAServerMayCountOtherwiseIsSpared() {
        Driver.write(home, "n.c", "\uFEFFint a;\nint a;\n");
        server.reply(RENAME, BOTH);
        driver.run("rename-symbol b").await("fake may misread its encoding").press("esc");
        server.reply(RENAME, "{'changes': {'@n.c@': [" + textEdit(1, 4, 5, "b") + "]}}");
        driver.run("rename-symbol b").await("Review").press("enter");
        assertThat(other).usingCharset(StandardCharsets.UTF_8).hasContent("\uFEFFint a;\nint b;\n");
    }

    @Test
    void aFixInTheBufferIsMadeAtOnceAndOneBeyondItIsReviewed() {
        server.diagnose("m.c", null, "{'message': 'bad', 'data': 'kept', 'range': " + range(0, 4, 5) + "}");
        server.reply(
                ACTIONS,
                "[{'title': 'Wide', 'edit': " + BOTH + "}, {'title': 'Off', 'disabled': {'reason': 'no'}},"
                        + "{'title': 'Foreign', 'command': 'editor.only'},"
                        + "{'title': 'Near', 'kind': 'quickfix', 'edit': " + HERE + "}]");
        driver.await("1 error").press("alt-enter").await("2 of 2").press("enter");
        assertThat(driver.text()).isEqualTo("int b;\n");
        JsonObject params = server.take(driver, ACTIONS).getAsJsonObject("params");
        assertThat(params.get("range")).isEqualTo(JsonParser.parseString(range(0, 4, 5)));
        assertThat(params.get("context").toString()).contains("kept");

        driver.press("ctrl-z alt-enter").await("Wide").press("down enter").await("Review");
        assertThat(driver.text()).isEqualTo("int a;\n");
        driver.press("enter");
        assertThat(other).hasContent("int b = 1;");
    }

    @Test
    void anActionIsResolvedAndItsCommandRunsAfterItsEdit() {
        server.reply(ACTIONS, "[{'title': 'Lazy', 'data': 1}]")
                .reply(
                        "codeAction/resolve",
                        "{'title': 'Lazy', 'edit': " + HERE + ", 'command': {'title': '', 'command': 'fix'}}");
        driver.press("alt-enter").await("Lazy").press("enter");
        server.take(driver, COMMAND);
        assertThat(server.text("m.c")).isEqualTo("int b;\n");
    }

    @Test
    void aCommandsEditsAreMadeAndTheServerHearsWhatTheUserDecided() {
        server.reply(ACTIONS, FIX);
        driver.press("alt-enter").await("Fix it").press("enter");
        assertThat(server.take(driver, COMMAND).toString()).contains("\"arguments\":[7]");
        assertThat(applyEdit("{'changes': {'@m.c@': [" + textEdit(0, 0, 3, "long") + "]}}"))
                .contains("true");
        assertThat(applyEdit("{'changes': {'@m.c@': [" + textEdit(0, 5, 6, "c") + "]}}"))
                .contains("true");
        assertThat(server.text("m.c")).isEqualTo("long c;\n");

        server.send("{'id': 1, 'method': 'workspace/applyEdit', 'params': {'edit': " + BOTH + "}}");
        driver.await("Review").press("esc");
        assertThat(server.take(driver, "").toString()).contains("\"applied\":false");
        assertThat(other).hasContent("int a = 1;");
    }

    @Test
    void aCommandsEditUnderAPromptIsRefused() {
        server.reply(ACTIONS, FIX);
        server.take(driver.press("alt-enter").await("Fix it").press("enter"), COMMAND);
        driver.press("ctrl-g");
        assertThat(applyEdit(HERE)).contains("false");
        assertThat(driver.text()).isEqualTo("int a;\n");
    }

    @Test
    void typingOnCancelsACommandAndItsEdits() {
        server.reply(ACTIONS, FIX);
        driver.press("alt-enter").await("Fix it").press("enter");
        server.take(driver, COMMAND);
        driver.type(";");
        server.take(driver, "$/cancelRequest");
        assertThat(applyEdit(BOTH)).contains("false");
        assertThat(driver.text()).isEqualTo(";int a;\n");
    }

    @Test
    void formattingHoldsUpNoKeyAndALateAnswerIsDropped() {
        String wholeText = "[{'range': {'start': {'line': 0, 'character': 0}, 'end': {'line': 9, 'character': 0}},"
                + "'newText': 'int  a;\\n'}]";
        driver.press("end alt-shift-f");
        JsonObject request = server.take(driver, FORMAT);
        driver.type(";").await("No longer waiting for fake");
        server.answer(request, wholeText);
        server.ask(driver, "workspace/workspaceFolders", "null");
        assertThat(driver.awaitIdle().marked()).isEqualTo("int a;;|\n");

        server.reply(FORMAT, wholeText);
        driver.press("backspace alt-shift-f").await("Formatted");
        assertThat(driver.marked()).isEqualTo("int  a;|\n");
        server.reply(FORMAT, "null");
        driver.press("alt-shift-f").await("Nothing to format");
    }

    @Test
    void aSaveIsFormattedOrElseGoesAhead() throws IOException {
        driver.close();
        Path config = home.resolve("config/config.toml");
        Files.writeString(
                config, Files.readString(config).replace("formatter =", "format-on-save = true\nformatter ="));
        driver = server.edit("o.c", "int a;\n");
        Path file = other.resolveSibling("o.c");

        server.reply(FORMAT, "[" + A_TO_B + "]");
        driver.press("end").type(";").press("ctrl-s");
        assertThat(file).hasContent("int b;;");
        server.reply(FORMAT, "[" + textEdit(0, 0, 3, "x") + "," + textEdit(0, 1, 4, "y") + "]");
        driver.type(";").press("ctrl-s").await("unformatted: fake sent edits that overlap");
        assertThat(file).hasContent("int b;;;");
    }

    private String applyEdit(String edit) {
        return server.ask(driver, "workspace/applyEdit", "{'edit': " + edit + "}")
                .get("result")
                .toString();
    }

    private static String versioned(Integer version) {
        return "{'textDocument': {'uri': '@m.c@', 'version': " + version + "}, 'edits': [" + A_TO_B + "]}";
    }
}
