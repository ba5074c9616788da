package dev.raze.editor.lsp.symbols;

import static dev.raze.editor.lsp.lifecycle.FakeServer.range;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.raze.editor.engine.text.Utf8;
import dev.raze.editor.lsp.lifecycle.FakeServer;
import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees of definitions, references and symbols, in each of their shapes, also when they come late. */
class SymbolsTest {
    private static final String DEFINITION = "textDocument/definition";
    private static final String THERE = "{'uri': '@n.c@', 'range': " + range(1, 7, 8) + "}";

    @TempDir
    Path home;

    private FakeServer server;
    private Driver driver;

    @BeforeEach
    void start() {
        Driver.write(home, "n.c", "\n/*😀*/ a;\n");
        server = new FakeServer(home).announce(FakeServer.CAPABILITIES + ", 'callHierarchyProvider': true");
        driver = server.edit("m.c", "int a;\nint b;\n");
    }

    @AfterEach
    void end() {
        driver.close();
        server.close();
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
    void localsAreLeftOutOfEitherShapeOfSymbols() {
        String places = "'range': %1$s, 'selectionRange': %1$s".formatted(range(1, 4, 5));
        server.reply(
                "textDocument/documentSymbol",
                "[{'name': 'outer', 'kind': 12, %1$s, 'children': [{'name': 'local', 'kind': 13, %1$s},"
                                .formatted(places)
                        + " {'name': 'nested', 'kind': 12, %s}]}]".formatted(places));
        assertThat(driver.press("alt-y").await("function in outer").screen()).doesNotContain("local");

        server.reply(
                "textDocument/documentSymbol",
                "[{'name': 'flat', 'kind': 12, 'location': %s},".formatted(THERE)
                        + " {'name': 'local', 'kind': 13, 'containerName': 'flat', 'location': %s}]".formatted(THERE));
        assertThat(driver.press("esc alt-y").await("flat").screen()).doesNotContain("local");
    }

    @Test
    void aFileWithNoServerHasSymbolsAndNoHintsOfOne() {
        assertThat(driver.await("F12 Definition  F2 Rename").screen()).contains("Alt-Enter");
        Driver.write(home, "notes.org", "text\n* First\n* Second\n");
        assertThat(driver.run("open notes.org").await("First").screen()).doesNotContain("F12");
        assertThat(driver.press("alt-y").type("sec").press("enter").marked()).endsWith("|* Second\n");
        assertThat(driver.press("f1").screen()).contains("Esc Close").doesNotContain("Ctrl-S Save  Ctrl-Q");
    }

    @Test
    void callersAreListedWithTheirFunctions() {
        String item = "{'name': 'main', 'kind': 12, 'uri': '@n.c@', 'range': " + range(0, 0, 0) + ", 'selectionRange': "
                + range(0, 0, 0) + "}";
        server.reply("textDocument/prepareCallHierarchy", "[" + item + "]")
                .reply(
                        "callHierarchy/incomingCalls",
                        "[{'from': " + item + ", 'fromRanges': [" + range(1, 7, 8) + "]}]");
        driver.run("find-callers").await("n.c:2").await("main: ").press("enter");
        assertThat(driver.marked()).isEqualTo("\n/*😀*/ |a;\n");
    }

    @Test
    void aDefinitionInALibraryIsAPageFromWhichTheJumpListLeadsBack() throws IOException {
        Path jar = home.resolve("a lib.jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new ZipEntry("p/List.h"));
            out.write(Utf8.encode("class List {}"));
        }
        server.reply("java/classFileContents", "'class List {}'");
        for (String uri : List.of("jdt://contents/a.jar/p/List.class?=x/y", "jar:" + jar.toUri() + "!/p/List.h")) {
            server.reply(DEFINITION, "{'uri': '" + uri + "', 'range': " + range(0, 6, 10) + "}");
            driver.press("f12")
                    .until(() -> driver.marked().equals("class |List {}"))
                    .type("x")
                    .await("read-only");
            assertThat(driver.press("alt-left").marked()).isEqualTo("|int a;\nint b;\n");
        }
    }
}
