package dev.raze.editor.lsp.refactor;

import static dev.raze.editor.lsp.lifecycle.FakeServer.textEdit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Edits that create, rename and delete, and what servers hear of files. */
class FileOperationsByServerTest {
    private static final String RENAME = "textDocument/rename";
    private static final String WILL_RENAME = "workspace/willRenameFiles";
    private static final String FILTERS = "{'filters': [{'pattern': {'glob': '**/*.{c,h{,pp}}', 'matches': 'file'}}]}";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;
    private Path other;

    @BeforeEach
    void start() {
        other = Driver.write(home, "n.c", "int a = 1;\n");
        server = new FakeServer(home)
                .announce(FakeServer.CAPABILITIES + ", 'workspace': {'fileOperations': {'willRename': " + FILTERS
                        + ", 'didRename': " + FILTERS + "}}");
        driver = server.reply("textDocument/hover", "null").edit("m.c", "int a;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
    }

    @Test
    void partsApplyInOrderAndAreUndoneTogether() {
        Path gone = Driver.write(home, "gone.c", "old\n");
        rename(
                edit("n.c", 4, 5, "long_name"),
                "{'kind': 'rename', 'oldUri': '@n.c@', 'newUri': '@d/o.c@'}",
                edit("d/o.c", 16, 17, "2"),
                "{'kind': 'create', 'uri': '@new.c@'}",
                edit("new.c", 0, 0, "ac"),
                edit("new.c", 1, 1, "b"),
                "{'kind': 'delete', 'uri': '@gone.c@'}");
        driver.await("Review").press("enter");
        assertThat(other.resolveSibling("d/o.c")).hasContent("int long_name = 2;");
        assertThat(other.resolveSibling("new.c")).hasContent("abc");
        assertThat(gone).doesNotExist();
        driver.run("undo-project-edit");
        assertThat(other).hasContent("int a = 1;");
        assertThat(gone).hasContent("old");
        assertThat(other.resolveSibling("new.c")).doesNotExist();
    }

    @Test
    void theOpenFileIsEditedInTurnAndFollowsItsRename() {
        rename(
                edit("m.c", 0, 3, "long"),
                edit("m.c", 5, 6, "b"),
                "{'kind': 'rename', 'oldUri': '@m.c@', 'newUri': '@b.c@'}");
        driver.await("Review").press("enter").until(() -> "long b;\n".equals(server.text("b.c")));
        assertThat(server.text("m.c")).isNull();
        assertThat(other.resolveSibling("b.c")).hasContent("long b;");
    }

    @Test
    void aFileIsOverwrittenOnlyIfTheServerSaysSo() {
        rename(edit("m.c", 4, 5, "b"), "{'kind': 'create', 'uri': '@n.c@'}");
        driver.await("that would overwrite n.c");
        rename("{'kind': 'create', 'uri': '@n.c@', 'options': {'ignoreIfExists': true}}", edit("n.c", 4, 5, "b"));
        driver.await("Review").press("enter");
        assertThat(other).hasContent("int b = 1;");
        rename(
                "{'kind': 'create', 'uri': '@n.c@', 'options': {'overwrite': true, 'ignoreIfExists': true}}",
                edit("n.c", 0, 0, "new"));
        driver.await("Review").press("enter");
        assertThat(other).hasContent("new");
        assertThat(driver.text()).isEqualTo("int a;\n");
    }

    @Test
    void aFolderWithFilesIsDeletedOnlyIfTheServerSaysSo() {
        Path inside = Driver.write(home, "d/x.c", "x");
        rename("{'kind': 'delete', 'uri': '@d@'}");
        driver.await("which is not empty");
        assertThat(inside).exists();
        rename("{'kind': 'delete', 'uri': '@d@', 'options': {'recursive': true}}");
        driver.await("Review").press("enter");
        assertThat(inside.getParent()).doesNotExist();
    }

    @Test
    void aRenamedFileHasItsUsersMendedAndTheServerHearsOfItAndOfTheUndo() {
        server.reply(WILL_RENAME, "{'documentChanges': [" + edit("n.c", 4, 5, "b") + "]}");
        driver.run("rename-file b.c").await("Review").press("enter");
        assertThat(other).hasContent("int b = 1;");
        assertThat(server.take(driver, "workspace/didRenameFiles").toString())
                .containsPattern("oldUri[^,]*m.c.*newUri[^,]*b.c");
        driver.run("undo-project-edit");
        assertThat(server.take(driver, "workspace/didRenameFiles").toString())
                .containsPattern("oldUri[^,]*b.c.*newUri[^,]*m.c");
    }

    @Test
    void aServerIsAskedOnlyOfTheFilesThatItNames() {
        driver.run("open notes.txt")
                .type("x")
                .press("ctrl-s")
                .run("rename-file more.txt")
                .await("Renamed to more.txt");
        assertThat(server.all(WILL_RENAME)).isEmpty();
    }

    @Test
    void aServerThatFailsDoesNotStopARename() {
        server.reply(WILL_RENAME, "{'documentChanges': [null]}");
        driver.run("rename-file b.c").await("What refers to m.c was not mended");
        assertThat(other.resolveSibling("b.c")).exists();
    }

    @Test
    void aServerThatWatchesNothingIsShownEachWrittenFile() {
        server.take(driver, "textDocument/didOpen");
        rename(edit("n.c", 4, 5, "b"));
        driver.await("Review").press("enter");
        assertThat(server.take(driver, "textDocument/didOpen").toString()).contains("n.c", "int b = 1;");
        assertThat(server.take(driver, "textDocument/didClose").toString()).contains("n.c");
    }

    @Test
    void aServerThatAsksIsToldTheFilesIndentation() {
        server.reply("textDocument/codeAction", "[]");
        driver.close();
        driver = server.edit("two.c", "int f() {\n  if (1) {\n    g();\n  }\n}\n")
                .press("alt-enter")
                .await("no action");
        assertThat(server.ask(driver, "workspace/configuration", "{'items': [{'section': 'formattingOptions'}]}")
                        .toString())
                .contains("\"tabSize\":2", "\"insertSpaces\":true");
    }

    private void rename(String... parts) {
        server.reply(RENAME, "{'documentChanges': [" + String.join(",", parts) + "]}");
        driver.run("rename-symbol b");
    }

    private static String edit(String file, int from, int to, String text) {
        return "{'textDocument': {'uri': '@" + file + "@', 'version': null}, 'edits': [" + textEdit(0, from, to, text)
                + "]}";
    }
}
