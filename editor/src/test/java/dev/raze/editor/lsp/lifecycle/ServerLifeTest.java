package dev.raze.editor.lsp.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.start.app.Driver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Trust, and servers that misbehave. */
class ServerLifeTest {
    @TempDir
    Path home;

    @Test
    void nothingRunsUntilTheProjectIsTrustedAndTrustIsRememberedUntilWithdrawn() {
        Driver.write(home, "m.c", "int a;\n");
        try (FakeServer server = new FakeServer(home)) {
            try (Driver driver = Driver.open(home, "m.c").await("start-language-server")) {
                driver.press("f12").await("start-language-server trusts this project and starts fake");
                assertThat(server.processes()).isEmpty();
                driver.run("start-language-server").until(() -> server.text("m.c") != null);
            }
            try (Driver driver = Driver.open(home, "m.c")) {
                driver.until(() -> server.processes().size() == 2 && server.text("m.c") != null);
                driver.run("stop-language-server").until(() -> !server.isRunning());
            }
            try (Driver driver = Driver.open(home, "m.c").await("start-language-server")) {
                assertThat(server.processes()).hasSize(2);
            }
        }
    }

    @Test
    void aRepositoryInsideATrustedFolderIsNotTrusted() {
        Driver.write(home, "clone/.git/HEAD", "");
        Driver.write(home, "clone/n.c", "");
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "")) {
            driver.run("open clone/n.c").await("start-language-server");
            assertThat(server.text("clone/n.c")).isNull();
            assertThat(server.processes()).hasSize(1);
        }
    }

    @Test
    void theSettingStartsServersUnaskedOrNever() {
        Driver.write(home, "m.c", "int a;\n");
        try (FakeServer server = new FakeServer(home, "utf-16", "language-servers = 'always'");
                Driver driver = Driver.open(home, "m.c")) {
            driver.until(() -> server.text("m.c") != null);
            driver.run("set language-servers never").until(() -> !server.isRunning());
            driver.run("start-language-server").await("the setting language-servers is never");
            assertThat(home.resolve("state/trusted")).doesNotExist();
        }
    }

    @Test
    void theServerFollowsABuffersLanguageAndFile() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "int a;\n")) {
            driver.run("language markdown").until(() -> server.text("m.c") == null);
            driver.run("language c").until(() -> server.text("m.c") != null);
            driver.run("save-as \"n.c\"").until(() -> server.text("n.c") != null);
            driver.run("rename-file \"o.c\"").until(() -> server.text("o.c") != null);
            assertThat(server.text("m.c")).isNull();
            assertThat(server.text("n.c")).isNull();
        }
    }

    @Test
    void quittingShutsTheServerDown() {
        try (FakeServer server = new FakeServer(home)) {
            Driver driver = server.edit("m.c", "");
            driver.press("ctrl-q").close();
            driver.until(() -> !server.isRunning() && !server.all("exit").isEmpty());
            assertThat(server.all("shutdown")).hasSize(1);
        }
    }

    @Test
    void aServerThatDiesGetsThePresentTextWhenItIsBack() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "int a;\n")) {
            server.diagnose("m.c", null, "{'message': 'old news', 'range': " + FakeServer.range(0, 0, 3) + "}");
            driver.await("1 error").press("f12");
            server.take(driver, "textDocument/definition");
            ProcessHandle.of(server.processes().get(0)).orElseThrow().destroyForcibly();
            driver.await("fake has stopped").type("// ");
            assertThat(driver.screen()).doesNotContain("1 error");
            driver.until(() -> server.processes().size() == 2 && "// int a;\n".equals(server.text("m.c")));
        }
    }

    @Test
    void aServerThatKeepsFailingIsLeftWithAMessageAndALog() {
        FakeServer.install(home, "echo run >>runs; printf 'no licence\\033[2J\\n' >&2; exit 3", "");
        try (Driver driver = Driver.open(home, "m.c").run("start-language-server")) {
            driver.await("fake ended with status 3, and is left stopped");
            assertThat(Driver.work(home).resolve("runs")).content().hasLineCount(4);
            driver.run("language-server-log").await("no licence^[[2J");
        }
    }

    @Test
    void aDeafServerHoldsUpNothingAndEndsWithItsChildren() throws IOException {
        FakeServer.install(home, "trap '' TERM; (sleep 600 & echo $! >orphan); echo $$ >ready; exec sleep 600", "");
        Path file = Driver.write(home, "m.c", "int a;\n".repeat(50_000));
        Path work = Driver.work(home);
        try (Driver driver = Driver.open(home, "m.c").run("start-language-server")) {
            driver.until(() -> work.resolve("ready").toFile().length() > 0);
            driver.press("alt-i").await("Waiting for fake").type("x").press("ctrl-s ctrl-q");
            assertThat(file).content().startsWith("xint a;");
            assertThat(driver.hasQuit()).isTrue();
            driver.close();
            assumeTrue(
                    Files.exists(Path.of("/usr/bin/setsid")), "setsid is not installed; it groups a server's children");
            for (String name : List.of("ready", "orphan")) {
                long id = Long.parseLong(Files.readString(work.resolve(name)).strip());
                // A process that has ended, and that nobody has waited for, has no command.
                driver.until(() -> ProcessHandle.of(id)
                        .flatMap(process -> process.info().command())
                        .isEmpty());
            }
        }
    }

    @Test
    void noiseIsLoggedAndDrawnAsTextAndTheServerStillWorks() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "int a;\n")) {
            server.write("a banner\nContent-Length: 5\r\n\r\n{oops");
            server.notify("textDocument/publishDiagnostics", "{'uri': 7}");
            server.diagnose(
                    "m.c", null, "{'message': 'no range'}", "{'range': " + FakeServer.range(0, 0, 1) + "}", "null");
            server.notify("never/heardOf", "[]");
            for (int i = 0; i < 500; i++) {
                server.notify("window/logMessage", "{'type': 4, 'message': 'chatter'}");
            }
            server.notify("window/showMessage", "{'type': 1, 'message': 'bell\\u0007\\u001b]0;x'}");
            assertThat(driver.await("fake: bell^G^[]0;x").awaitIdle().screen()).doesNotContain("1 error");
            driver.run("language-server-log");
            assertThat(driver.text()).contains("a banner", "cannot read a message", "chatter");
        }
    }

    @Test
    void theServersRequestsAreAnswered() {
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "int a;\n")) {
            String items = "{'items': [{'section': 'lint.level'}, {'section': 'other'}, {}]}";
            assertThat(server.ask(driver, "workspace/configuration", items).get("result"))
                    .hasToString("[2,null,{\"lint\":{\"level\":2}}]");
            assertThat(server.ask(driver, "window/showMessageRequest", "{'type': 3, 'message': 'Well?'}")
                            .get("result"))
                    .hasToString("null");
            for (String unknown : List.of("never/heardOf", "workspace/codeLens/refresh")) {
                assertThat(server.ask(driver, unknown, "null")
                                .getAsJsonObject("error")
                                .get("code"))
                        .hasToString("-32601");
            }
            String edit = "{'edit': {'changes': {'@m.c@': [" + FakeServer.textEdit(0, 0, 3, "unasked") + "]}}}";
            assertThat(server.ask(driver, "workspace/applyEdit", edit).get("result"))
                    .hasToString("{\"applied\":false}");
            assertThat(driver.text()).isEqualTo("int a;\n");

            server.notify("$/progress", "{'token': 1, 'value': {'kind': 'begin', 'title': 'indexing'}}");
            server.notify("$/progress", "{'token': 1, 'value': {'kind': 'report', 'percentage': 40}}");
            driver.await("fake: indexing 40%");
            server.notify("$/progress", "{'token': 1, 'value': {'kind': 'end'}}");
            driver.until(() -> !driver.screen().contains("indexing"));
        }
    }

    @Test
    void aServerHearsOfTheFilesThatItAsksFor() {
        Driver.write(home, "lib/old.h", "");
        try (FakeServer server = new FakeServer(home);
                Driver driver = server.edit("m.c", "")) {
            server.ask(driver, "client/registerCapability", """
                    {'registrations': [{'id': '1', 'method': 'workspace/didChangeWatchedFiles',
                        'registerOptions': {'watchers': [{'globPattern': '**/*.{h,c}'}]}}]}""");
            driver.until(() -> {
                Driver.write(home, "lib/notes.txt", "");
                Driver.write(home, "lib/old.h", "int b;");
                return !server.all("workspace/didChangeWatchedFiles").isEmpty();
            });
            Driver.write(home, "new/folder/new.h", "");
            driver.until(() ->
                    server.all("workspace/didChangeWatchedFiles").toString().contains("new.h"));
            assertThat(server.all("workspace/didChangeWatchedFiles").toString())
                    .contains("lib/old.h")
                    .doesNotContain("notes");
        }
    }
}
