package dev.raze.editor.lsp.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import dev.raze.editor.display.terminal.Installation;
import dev.raze.editor.display.terminal.PtyRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Language servers under the real launcher. */
class ServersIT {
    @TempDir
    Path home;

    @Test
    void lsp4jIsLoadedOnlyForAServerAndThatEndsEvenIfTheEditorIsKilled() throws Exception {
        configure("sh -c 'echo $$ >pid; exec sleep 600'");
        Path classes = home.resolve("classes");
        ProcessBuilder command = Installation.raze(home, "m.c");
        command.environment().put("RAZE_JAVA_OPTS", "-Xlog:class+load:file=" + classes);
        try (PtyRun raze = PtyRun.start(command)) {
            raze.await("start-language-server").type("int a").press("ctrl-s").await("Saved");
            if (!Installation.IS_NATIVE) {
                assertThat(classes).content().contains("ServersFeature").doesNotContain("lsp4j", "gson");
            }
            raze.press("ctrl-p")
                    .type("start-language-server\r")
                    .await("the server", () -> home.resolve("pid").toFile().length() > 0);
            long server = Long.parseLong(Files.readString(home.resolve("pid")).strip());
            raze.press("alt-i").await("Waiting for").signal("KILL").awaitExit();
            // A process that has ended, and that nobody has waited for, has no command.
            while (ProcessHandle.of(server)
                    .flatMap(process -> process.info().command())
                    .isPresent()) {
                Thread.sleep(10);
            }
        }
    }

    @Test
    void healthSaysWhatWasFoundAndRunsNothing() throws Exception {
        configure("touch ran");
        Installation.Result result = Installation.run(Installation.raze(home, "--health"), "");
        assertThat(result.exitCode()).isZero();
        assertThat(result.out()).contains("Clipboard: ").containsPattern("\nc +/\\S*/touch +missing: not-installed\n");
        assertThat(home.resolve("ran")).doesNotExist();
    }

    private void configure(String server) throws IOException {
        Path config = Files.createDirectories(home.resolve(".config/raze")).resolve("config.toml");
        Files.writeString(config, "[languages.c]\nformatter = 'not-installed -q'\nserver = \"" + server + "\"\n");
    }
}
