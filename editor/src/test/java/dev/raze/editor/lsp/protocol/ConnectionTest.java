package dev.raze.editor.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.raze.editor.engine.text.Text;
import dev.raze.editor.storage.disk.FileIdentity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Servers that a connection has to give up. */
class ConnectionTest {
    private static final String INITIALISED =
            "m='{\"id\":\"1\",\"result\":{\"capabilities\":{\"textDocumentSync\":2}}}';"
                    + "read -r _; printf 'Content-Length: %d\\r\\n\\r\\n%s' ${#m} \"$m\";";

    @TempDir
    Path root;

    @Test
    void oneThatNeverAnswers() {
        // Descriptor 3 keeps the output open, or "closed its output" would race with the patience.
        assertThat(failureOf("exec cat 3>&1 >/dev/null", Duration.ofMillis(200)))
                .isEqualTo("does not answer");
    }

    @Test
    void oneThatStopsReading() {
        assertThat(failureOf(INITIALISED + "exec sleep 600", Duration.ofMillis(500)))
                .isEqualTo("does not answer");
    }

    @Test
    void oneThatWritesSomethingElseWithoutEnd() {
        assertThat(failureOf("exec yes", Duration.ofMinutes(1))).isEqualTo("does not speak the protocol");
    }

    @Test
    void oneThatAnnouncesAHugeMessage() {
        assertThat(failureOf("printf 'Content-Length: 99999999999\\r\\n\\r\\n'; exec sleep 600", Duration.ofMinutes(1)))
                .isEqualTo("sent a message of more than 64 MB");
    }

    @Test
    void aUriIsUnderstoodHoweverItIsEscaped() {
        Path odd = FileIdentity.realLocation(root).resolve("a+b c#%é.c");
        assertThat(FileUris.toPath(FileUris.of(odd))).isEqualTo(odd);
        assertThat(FileUris.toPath("file:" + root + "/a%2Bb c%23%25é.c")).isEqualTo(odd);
        assertThat(Stream.of("jdt://a/b", "file://host/a", "file:///a%", "file:///a%00")
                        .map(FileUris::toPath))
                .containsOnlyNulls();
    }

    private String failureOf(String script, Duration patience) {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no /bin/sh to run a server's stand-in");
        CompletableFuture<String> failure = new CompletableFuture<>();
        ServerEvents events = new ServerEvents() {
            @Override
            public CompletableFuture<Integer> question(String text, List<String> answers) {
                return CompletableFuture.completedFuture(-1);
            }

            @Override
            public void hintsChanged() {}

            @Override
            public void failed(String words) {
                failure.complete(words);
            }

            @Override
            public void ready(ServerSession session) {}

            @Override
            public void diagnostics(Path file, PublishDiagnosticsParams published) {}

            @Override
            public void message(String text) {}

            @Override
            public void progress(String text) {}

            @Override
            public CompletableFuture<Boolean> applyEdit(WorkspaceEdit edit) {
                return CompletableFuture.completedFuture(false);
            }
        };
        ServerLaunch launch = new ServerLaunch(List.of("/bin/sh", "-c", script), root, Map.of());
        Connection connection = new Connection(launch, new ServerLog(), events, patience);
        new SyncedDocument(connection, root.resolve("m.c"), "c", Text.of("more than a pipe holds\n".repeat(10_000)));
        return failure.join();
    }
}
