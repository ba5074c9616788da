package dev.raze.editor.storage.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathCompletionTest {
    @TempDir
    Path root;

    private PathCompletion completion;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.createDirectory(root.resolve("home"));
        for (String name : List.of("notes-1", "notes-2", ".hidden", "home/todo")) {
            Files.createFile(root.resolve(name));
        }
        completion = new PathCompletion(root, root.resolve("home"));
    }

    @Test
    void completionGoesAsFarAsTheCandidatesAgree() {
        assertThat(completion.complete("n")).isEqualTo("notes-");
        assertThat(completion.complete("h")).isEqualTo("home/");
        assertThat(completion.complete(root + "/home/")).isEqualTo(root + "/home/todo");
    }

    @Test
    void hiddenFilesNeedTheirDot() {
        assertThat(completion.candidates("")).containsExactly("home/", "notes-1", "notes-2");
        assertThat(completion.candidates(".")).containsExactly(".hidden");
    }

    @Test
    void aTildeIsHomeAndStaysAsTyped() {
        assertThat(completion.complete("~")).isEqualTo("~/");
        assertThat(completion.complete("~/t")).isEqualTo("~/todo");
        assertThat(completion.resolve("~/todo")).isEqualTo(root.resolve("home/todo"));
        assertThat(completion.resolve("~x")).isEqualTo(root.resolve("~x"));
    }

    @Test
    void whatNamesNoFolderIsLeftAlone() {
        assertThat(completion.complete("missing/x")).isEqualTo("missing/x");
        assertThat(completion.complete("\0/x")).isEqualTo("\0/x");
    }
}
