package dev.raze.editor.lsp.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchedFilesTest {
    @TempDir
    Path root;

    private final BlockingQueue<String> told = new LinkedBlockingQueue<>();
    private final List<String> all = new ArrayList<>();

    @Test
    void foldersThatMoveOrWereEmptyOrAreMadeAgainAreWatched() throws Exception {
        Files.createDirectories(root.resolve("empty"));
        write("old/deep/a.c");
        WatchedFiles watched = new WatchedFiles(
                root,
                new ServerLog(),
                events -> events.forEach(event -> told.add(event.getType() + " "
                        + event.getUri().substring(FileUris.of(root).length() + 1))));
        watched.register(
                "id",
                JsonParser.parseString("{'watchers': [{'globPattern': '{'}, {'globPattern': '**/*.{c,h{,pp}}'}]}")
                        .getAsJsonObject());
        try {
            // Watching starts on another thread, which reads the whole tree before it tells of anything.
            do {
                write("ready.c");
            } while (told.poll(50, TimeUnit.MILLISECONDS) == null);
            write("empty/e.hpp");
            await("Created empty/e.hpp");
            Files.move(root.resolve("old"), root.resolve("new"));
            await("Deleted old/deep/a.c", "Created new/deep/a.c");
            write("new/deep/a.c");
            await("Changed new/deep/a.c");
            Files.delete(root.resolve("empty/e.hpp"));
            Files.delete(root.resolve("empty"));
            write("node_modules/lib/x.c");
            write("empty/f.c");
            await("Deleted empty/e.hpp", "Created empty/f.c");
            write("empty/g.c");
            await("Created empty/g.c");
            assertThat(all).noneMatch(event -> event.contains("node_modules"));
        } finally {
            watched.close();
        }
    }

    private void write(String name) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), "x");
    }

    private void await(String... events) throws InterruptedException {
        int from = all.size();
        while (!all.subList(from, all.size()).containsAll(List.of(events))) {
            String next = told.poll(60, TimeUnit.SECONDS);
            assertThat(next).as("%s after %s", List.of(events), all).isNotNull();
            all.add(next);
        }
    }
}
