package dev.raze.editor.storage.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** A state folder as one editor sees it, and what tests need to look inside. */
public final class Sandbox {
    public final Path folder;
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public final StateFolder state;

    public Sandbox(Path folder) {
        this.folder = folder;
        state = new StateFolder(folder, notices::add);
    }

    public void finish() {
        assertThat(state.finish(Duration.ofMinutes(1))).isTrue();
    }

    public List<Path> files(String ending) throws IOException {
        finish();
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(
                            path -> Files.isRegularFile(path) && path.toString().endsWith(ending))
                    .toList();
        }
    }

    public Path only(String ending) throws IOException {
        assertThat(files(ending)).hasSize(1);
        return files(ending).get(0);
    }

    /** What a crash would leave: the same files, with nobody's lock on them. */
    public Sandbox crashed() throws IOException {
        Path copy = Files.createTempDirectory(folder.getParent(), "crashed");
        for (Path file : files("")) {
            Path target = copy.resolve(folder.relativize(file));
            Files.createDirectories(target.getParent());
            Files.copy(file, target);
        }
        return new Sandbox(copy);
    }

    /** Puts a file of the test resources where the editor will find it. */
    public void plant(String sample, String privateFolder, Path file, String kind) throws IOException {
        Path target =
                Files.createDirectories(folder.resolve(privateFolder)).resolve(PrivateFolder.keyOf(file) + "-0" + kind);
        try (InputStream in = Sandbox.class.getResourceAsStream(sample)) {
            Files.copy(in, target);
        }
    }
}
